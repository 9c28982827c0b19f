"""The main window: the welcome page, then the workspace."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QEvent, QMimeData, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow

from solver.language import tr
from solver.model import Project
from solver.storage import is_project_file
from surgsched_gui.document import Document
from surgsched_gui.hospital import HospitalStore, UsualResources
from surgsched_gui.saving import ProjectFiles
from surgsched_gui.user_folders import preferences
from surgsched_gui.widgets.commands import command
from surgsched_gui.widgets.icons import app_icon
from surgsched_gui.widgets.messages import show_error
from surgsched_gui.widgets.style import digits
from surgsched_gui.window.menus import Menus
from surgsched_gui.window.team import ask_about_sharing
from surgsched_gui.window.team_status import TeamStatus
from surgsched_gui.window.welcome import Welcome

if TYPE_CHECKING:
    from surgsched_gui.window.workspace import Workspace


class MainWindow(QMainWindow):
    """The program's window. It shows the welcome page until a day is open, then the workspace."""

    restart_wanted = Signal()
    """Emitted when the user asks to restart in another language."""

    def __init__(self) -> None:
        super().__init__()
        self.document = Document(self)
        self.store = HospitalStore(self)
        self.document.forecast_with(lambda: self.store.hospital.library.experience)
        self.store.changed.connect(self.document.follow_experience)
        self.usual = UsualResources(self.document, self.store, self)
        self.files = ProjectFiles(self.document, self.usual, self)
        self.workspace: Workspace | None = None
        """The panels of the open day, or None until the first day opens."""
        self.first_import_action = command(
            self, tr("&Import patients…"), self._import_into_new_day, "Ctrl+I", picture="import"
        )
        self.team_action = command(
            self,
            tr("Share the &hospital with a team…"),
            lambda: ask_about_sharing(self.store, self),
        )
        self.menus = Menus(
            self,
            self.document,
            self.files,
            self.usual,
            self.first_import_action,
            self.restart_wanted.emit,
        )
        self.team_status = TeamStatus(self.store, self)
        set_up_action = command(self, tr("Set up your hospital"), self._set_up_hospital)
        self.setCentralWidget(Welcome(self.files, self.first_import_action, set_up_action))
        self.setWindowIcon(app_icon())
        self.setWindowTitle("SurgSched")
        self.setAcceptDrops(True)
        self._warned = False
        self.files.loaded.connect(self._begin_day)
        self.files.list_chosen.connect(self.open_file)
        self.files.saved.connect(self._show_title)
        self.document.undo_stack.cleanChanged.connect(self._mark_unsaved)
        for failed in self.store.failed, self.files.autosave.failed:
            failed.connect(self._warn_once, Qt.ConnectionType.QueuedConnection)
        self.store.not_shared.connect(self._warn_not_shared, Qt.ConnectionType.QueuedConnection)
        self._restore_geometry()

    def start(self, path: Path | None = None) -> None:
        """Report unreadable settings, offer to recover unsaved work, and open `path` if given.

        These steps may show dialogs, so call this once the window is on the screen.
        """
        if self.store.problem:
            show_error(self, tr("The hospital's settings cannot be read"), self.store.problem)
        self.offer_set_up()
        self.files.offer_recovery()
        if path is not None and path.absolute() != self.document.path:
            self.open_file(path)

    def offer_set_up(self) -> None:
        """Let the welcome page offer to set up the hospital, if the user has not yet done so."""
        if isinstance(page := self.centralWidget(), Welcome) and not self.usual.is_described:
            page.offer_set_up()

    def open_file(self, path: Path) -> None:
        """Open the file if it is a project, or else import it."""
        if is_project_file(path):
            self.files.open(path)
        else:
            self._open_workspace().imports.import_file(path)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self.store.glance()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _dragged_file(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        if path := _dragged_file(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()
            # Later, or the file manager would hang for as long as a dialog is open.
            QTimer.singleShot(0, self, lambda: self.open_file(path))

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_leave():
            event.ignore()
            return
        self.wind_down()
        self.document.undo_stack.setClean()
        self.files.autosave.discard()

    def wind_down(self) -> None:
        """End the background work, and remember the layout for the next window."""
        if self.workspace is not None:
            self.workspace.shutdown()
        preferences().setValue("window/geometry", self.saveGeometry())

    def _open_workspace(self) -> "Workspace":
        """Return the workspace, starting an empty day first if no day is open."""
        if self.workspace is None:
            self.files.new_day()
        assert self.workspace is not None
        return self.workspace

    def _import_into_new_day(self) -> None:
        self._open_workspace().imports.patients.trigger()

    def _set_up_hospital(self) -> None:
        workspace = self._open_workspace()
        if not self.usual.is_described:  # A slow team folder may have answered meanwhile.
            workspace.set_up.ask()

    def _open_imported_day(self, project: Project) -> None:
        if not self.files.open_unsaved(project) or self.workspace is None:
            return
        text = tr("This is a new day. File > Open recent leads back to your saved days.")
        self.workspace.summary.notice.say(text)

    def _begin_day(self) -> None:
        """Show the day that was just loaded, building the workspace if this is the first."""
        if self.workspace is None:
            # Imported late: the solver and the plots take longer to load than all the rest.
            from surgsched_gui.window.workspace import Workspace

            self.workspace = Workspace(self.document, self.store, self.usual, self)
            self.workspace.imports.new_day_imported.connect(self._open_imported_day)
            self.workspace.set_up.new_day_wanted.connect(self.files.new_day)
            self.workspace.live.offer_learning(self.workspace.library.learn_today)
            self.menus.add_workspace(self.workspace)
            self.menus.day.addAction(self.team_action)
            self.setCentralWidget(self.workspace)
            self.workspace.show()
        self.workspace.begin_day()
        self._show_title()

    def _show_title(self) -> None:
        name = self.document.path.stem if self.document.path else tr("Unsaved day")
        self.setWindowTitle(f"{name}[*] – SurgSched")

    def _mark_unsaved(self, clean: bool) -> None:
        self.setWindowModified(not clean)

    def _warn_once(self, problem: str) -> None:
        """Warn that autosaves and settings cannot be stored, unless this window already has."""
        if not self._warned:
            self._warned = True
            text = tr("Autosave and your settings cannot be stored, so save your work often.")
            show_error(self, tr("SurgSched cannot write to its own folder"), f"{text}\n\n{problem}")

    def _warn_not_shared(self, problem: str) -> None:
        show_error(self, tr("The change has not been shared"), problem)

    def _restore_geometry(self) -> None:
        """Restore the window's last size and position, or else pick a size that fits the screen."""
        geometry = preferences().value("window/geometry")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            screen = self.screen().availableSize()
            self.resize(
                min(digits(self, 220), screen.width()), min(digits(self, 128), screen.height())
            )
            if self.width() == screen.width() or self.height() == screen.height():
                self.setWindowState(Qt.WindowState.WindowMaximized)


def _dragged_file(data: QMimeData) -> Path | None:
    """Return the path of the dragged file, or None unless exactly one local file is dragged."""
    urls = data.urls()
    return Path(urls[0].toLocalFile()) if len(urls) == 1 and urls[0].isLocalFile() else None
