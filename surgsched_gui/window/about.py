"""The About box."""

import platform

from PySide6.QtCore import Qt, qVersion
from PySide6.QtWidgets import QMessageBox, QWidget

from solver.language import tr
from solver.version import VERSION
from surgsched_gui.widgets.icons import app_icon
from surgsched_gui.widgets.style import digits


def show_about(parent: QWidget) -> None:
    paragraphs = (
        tr("Plan a day of surgery: rooms, beds, surgeons and uncertain durations."),
        tr("It opens no network connection: patient data never leaves this computer."),
        tr(
            "The model follows Wang Kai, Chen Xia and Chen Lijun, Operations Research and "
            "Management Science 29(11), 2020. The starter library's surgery times are computed "
            "from VitalDB (Lee et al., Scientific Data 9:279, 2022; CC BY 4.0)."
        ),
        tr(
            "Free software under the MIT licence. Built with Python {python} and with Qt {qt}, "
            "which is used under the GNU LGPL, version 3.",
            python=platform.python_version(),
            qt=qVersion(),
        ),
    )
    box = QMessageBox(parent)
    box.setWindowTitle(tr("About SurgSched"))
    box.setIconPixmap(app_icon().pixmap(digits(parent, 8)))
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"SurgSched {VERSION}")
    box.setInformativeText("\n\n".join(paragraphs))
    box.setEscapeButton(box.addButton(tr("Close"), QMessageBox.ButtonRole.RejectRole))
    box.exec()
    box.deleteLater()
