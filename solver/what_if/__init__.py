"""Plan the same list with other rooms, beds and staff, to see what limits the day."""

from solver.what_if.days import with_details_of
from solver.what_if.explorer import explore
from solver.what_if.figures import Option, Variation, WhatIf
from solver.what_if.words import (
    describe_difference,
    describe_enough,
    describe_limit,
    describe_option,
    describe_sharing,
    end_of,
    listed_options,
    name_end,
    name_option,
    units_today,
)
