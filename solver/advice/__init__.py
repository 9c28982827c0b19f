"""Advice on a plan: which changes would cut its overtime, and which case to postpone."""

from solver.advice.postponing import Postponement, postponements
from solver.advice.suggestions import Suggestion, can_be_advised, suggest
