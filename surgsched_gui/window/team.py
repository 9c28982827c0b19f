"""The dialogs for sharing the usual hospital and the library with colleagues through a folder."""

from pathlib import Path

from PySide6.QtWidgets import QWidget

from solver.language import tr
from solver.model import InputError, join_phrases
from surgsched_gui.hospital import HospitalStore, is_synchronised, rooms_and_beds
from surgsched_gui.widgets.file_dialogs import ask_folder
from surgsched_gui.widgets.messages import choose, confirm_loss, show_error, show_note


def ask_about_sharing(store: HospitalStore, window: QWidget) -> None:
    """Let the user choose a team folder, change to another, or stop sharing."""
    store.glance()  # Another window may have a change waiting.
    title, shared = tr("Share with a team"), store.team_folder
    if shared is None:
        text = tr(
            "Colleagues who choose the same folder share one usual hospital and one procedure "
            "library. If the folder has none yet, it is given yours. Your own are kept, and come "
            "back if you stop sharing."
        )
        answer = choose(window, title, text, [tr("Choose a folder…")])
    else:
        text = tr("Your usual hospital and procedure library are shared in {path}.", path=shared)
        if store.has_unsent:
            text += " " + tr("Your last changes have not reached it, and are lost if you leave it.")
        if store.conflict_copies:
            text += "\n\n" + describe_conflict_copies(store)
        answer = choose(window, title, text, [tr("Choose a folder…"), tr("Go back to my own")])
    if answer == 1:
        _share(store, window, None)
    elif answer == 0 and (folder := ask_folder(window, title)) and _accepts(window, folder):
        _share(store, window, folder)


def describe_conflict_copies(store: HospitalStore) -> str:
    """Return a message on the conflicting copies that a sync program left in the team's folder."""
    return tr(
        "The team's folder also holds {names}. A program such as OneDrive makes such a copy when "
        "two people store at once, and the changes in it are not in use. Check the usual hospital "
        "and the library, make any missing change again, and then remove the copy.",
        names=join_phrases(store.conflict_copies),
    )


def _accepts(window: QWidget, folder: Path) -> bool:
    """Return True if the folder may be used.

    For a synchronised one, warn and ask the user first.
    """
    text = tr(
        "{path} seems to be synchronised by a program such as OneDrive. If two people make changes "
        "there at about the same time, one person's can be lost. A folder on a network drive is "
        "safer.",
        path=folder,
    )
    title = tr("Share with a team")
    return not is_synchronised(folder) or confirm_loss(window, title, text, tr("Use it anyway"))


def _share(store: HospitalStore, window: QWidget, folder: Path | None) -> None:
    """Start sharing in the folder, or stop for None, and tell the user the outcome."""
    title = tr("Share with a team")
    try:
        started = store.share_in(folder)
    except InputError as error:
        show_error(window, title, str(error))
        return
    size = rooms_and_beds(store.hospital.empty_day())
    if folder is None:
        text = tr("New days now start from your own hospital, with {size}.", size=size)
    else:
        text = (
            tr("{path} had no hospital, so it has been given yours.", path=folder)
            if started
            else tr("You have joined the team in {path}.", path=folder)
        )
        text += " " + tr("New days now start from the team's hospital, with {size}.", size=size)
    show_note(window, title, text)
