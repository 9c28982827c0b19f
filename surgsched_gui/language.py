"""The language of the window and the printed plan: the system's, unless the user chose one."""

from collections.abc import Callable
from functools import cache, partial

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator
from PySide6.QtGui import QActionGroup, QFontDatabase
from PySide6.QtWidgets import QMenu, QWidget

from resources import resource_path
from solver.language import set_translator, tr
from surgsched_gui.user_folders import preferences
from surgsched_gui.widgets.commands import command, fill
from surgsched_gui.widgets.messages import choose, show_error

CONTEXT = "SurgSched"
"""The context name under which Qt's translation files hold all of our texts."""
SYSTEM = "system"
"""The choice that follows the operating system's language."""
ENGLISH = "en"
CHINESE = "zh_CN"
_NAMES = {ENGLISH: "English", CHINESE: "简体中文"}
_SETTING = "window/language"

_installed: list[QTranslator] = []


def chosen_language() -> str:
    """Return the language code that the user chose, or `SYSTEM` if they chose none."""
    language = str(preferences().value(_SETTING))
    return language if language in _NAMES else SYSTEM


def remember_language(language: str) -> None:
    preferences().setValue(_SETTING, language)


def current_language() -> str:
    """Return the code of the language that is in use now."""
    return CHINESE if _installed else ENGLISH


def apply_language(language: str) -> None:
    """Switch the program's texts and date formats to this language.

    Call this before making widgets, which keep the texts that they were made with.
    """
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    language = _resolve(language)
    system = QLocale.system()
    # Calendars and dates follow the texts, in the system's own customs where the two agree.
    wanted = QLocale(CHINESE if language == CHINESE else "en_GB")
    QLocale.setDefault(system if system.language() == wanted.language() else wanted)
    if language == ENGLISH:
        set_translator(_untranslated)
        return
    for translator in load_translators(language):
        QCoreApplication.installTranslator(translator)
        _installed.append(translator)
    set_translator(cache(lambda text: QCoreApplication.translate(CONTEXT, text)))


def load_translators(language: str) -> list[QTranslator]:
    """Return the translators that exist for the language: Qt's own and SurgSched's."""
    translators = []
    for name, folder in (
        ("qtbase", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)),
        ("surgsched", str(resource_path("translations"))),
    ):
        translator = QTranslator()
        if translator.load(f"{name}_{language}", folder):
            translators.append(translator)
    return translators


def language_for(preferred: list[str]) -> str:
    """Return the first supported language among tags such as "zh-Hans-CN", or else English."""
    spoken = {"en": ENGLISH, "zh": CHINESE}
    return next(
        (spoken[code] for tag in preferred if (code := tag.split("-")[0]) in spoken), ENGLISH
    )


def language_menu(window: QWidget, restart: Callable[[], None]) -> QMenu:
    """Build the Language menu. `restart` is called if the user wants to switch at once."""
    group = QActionGroup(window)
    for language, name in {SYSTEM: tr("As the &system"), **_NAMES}.items():
        action = group.addAction(command(window, name, partial(_choose, window, language, restart)))
        action.setCheckable(True)
        action.setChecked(language == chosen_language())
    return fill(QMenu(tr("&Language"), window), group.actions())


def _untranslated(text: str) -> str:
    return text


def _resolve(language: str) -> str:
    """Return the language to use for a choice. Without a Chinese font, that is always English."""
    if language == SYSTEM:
        language = language_for(QLocale.system().uiLanguages())
    return ENGLISH if language == CHINESE and not has_chinese_font() else language


def has_chinese_font() -> bool:
    return bool(QFontDatabase.families(QFontDatabase.WritingSystem.SimplifiedChinese))


def _choose(window: QWidget, language: str, restart: Callable[[], None]) -> None:
    """Remember the chosen language, and offer a restart if it differs from the one in use."""
    remember_language(language)
    if language == CHINESE and not has_chinese_font():
        text = tr("This computer has no Chinese font. Install one, then restart SurgSched.")
        show_error(window, tr("Language"), text)
    elif _resolve(language) != current_language():
        # In both languages, since the user may not read the present one.
        text = (
            "Restart SurgSched now? The open day comes back as it is, unsaved changes included. "
            "Otherwise the language changes when you next start it.\n\n"
            "现在重新启动 SurgSched 吗？当前手术日连同未保存的修改都会保留。"
            "否则将在下次启动时切换语言。"
        )
        now, later = "Restart now / 立即重启", "Later / 稍后"
        if choose(window, tr("Language"), text, [now], cancel=later) == 0:
            restart()
