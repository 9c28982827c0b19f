import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter

from surgsched_gui.gantt import Lettering
from surgsched_gui.printing.edition import Subject
from surgsched_gui.printing.report import Report, usual_page_layout


@pytest.fixture
def read(monkeypatch):
    """Each page's texts, as drawn. Fails if a list's text is cut or off the page."""

    def read(plan, options, headline="", paper=None, earlier=()):
        pages, write = [], Lettering.write

        def note(lettering, painter, box, text, *args, **kwargs):
            pages[-1].append(text)
            if not options.chart:
                assert lettering.width(text) <= box.width() + 1, text
                assert QRectF(0, 0, *report.size.toTuple()).adjusted(0, 0, 1, 1).contains(box), text
            write(lettering, painter, box, text, *args, **kwargs)

        image = QImage(1, 1, QImage.Format.Format_RGB32)
        with monkeypatch.context() as patch, QPainter(image) as painter:
            patch.setattr(Lettering, "write", note)
            report = Report(Subject(plan, headline, earlier), options, paper or usual_page_layout())
            for index in range(len(report.pages)):
                pages.append([])
                report.draw_page(painter, index, report.size.width())
        return pages

    return read
