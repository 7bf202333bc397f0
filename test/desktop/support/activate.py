"""Does the default action of the element with a given id, as NVDA and JAWS do for Space and Enter
in browse mode."""
import sys

import pyatspi


def has_id(node):
    return node is not None and f"id:{sys.argv[1]}" in node.getAttributes()


pyatspi.findDescendant(pyatspi.Registry.getDesktop(0), has_id).queryAction().doAction(0)
