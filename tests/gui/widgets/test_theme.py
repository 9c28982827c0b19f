from itertools import combinations

import pytest
from PySide6.QtGui import QColor

from surgsched_gui.widgets.theme import DARK, LIGHT, apply_theme, colours, text_on


def luminance(colour):
    red, green, blue = (
        c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in colour.getRgbF()[:3]
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


def contrast(one, two):
    """As WCAG defines it."""
    low, high = sorted([luminance(one), luminance(two)])
    return (high + 0.05) / (low + 0.05)


@pytest.mark.parametrize("scheme", [LIGHT, DARK])
def test_text_is_easy_to_read(scheme):
    for ink in scheme.text, scheme.muted, scheme.accent, scheme.danger, scheme.warning:
        assert contrast(ink, scheme.background) >= 4.5, ink.name()
    for fill in *scheme.stages, *scheme.series, scheme.danger, scheme.now, QColor("yellow"):
        assert contrast(text_on(fill), fill) >= 4.3, fill.name()


@pytest.mark.parametrize("scheme", [LIGHT, DARK])
def test_the_stages_differ_without_colour(scheme):
    assert all(contrast(one, two) >= 1.5 for one, two in combinations(scheme.stages, 2))


def test_the_colours_follow_the_theme(qapp):
    apply_theme(qapp, "dark")
    dark = colours()
    apply_theme(qapp, "light")
    assert (dark, colours()) == (DARK, LIGHT)
