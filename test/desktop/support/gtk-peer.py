"""A GTK 3 window that is a drag source and a drop target. It prints what happens, as JSON lines.

Its argument is JSON: `offers` maps each type that it gives to the text, `accepts` lists the types
that it takes, and `actions` those of copy, move and link that it allows, the preferred first.
With `fails`, it agrees to a drop, and then says that it could not take it. With `copies`, it
puts that text on the clipboard, or a picture if the text is "picture".
"""
import json
import sys
from functools import reduce
from operator import or_

import gi

gi.require_version("Gdk", "3.0")
gi.require_version("Gtk", "3.0")
gi.require_version("GdkPixbuf", "2.0")
from gi.repository import Gdk, GdkPixbuf, Gtk

options = json.loads(sys.argv[1])
preferred = [getattr(Gdk.DragAction, name.upper()) for name in options["actions"]]
actions = reduce(or_, preferred)


def report(event, **details):
    print(json.dumps({"event": event, **details}), flush=True)


def targets(types):
    return [Gtk.TargetEntry.new(name, 0, 0) for name in types]


def action_of(context):
    return (context.get_selected_action().value_nicks or ["none"])[0]


def give(_widget, _context, data, *_):
    data.set(data.get_target(), 8, options["offers"][data.get_target().name()].encode())


def drop(widget, context, _x, _y, time):
    widget.drag_get_data(context, widget.drag_dest_find_target(context, None), time)
    return True


def take(_widget, context, _x, _y, data, _info, time):
    text = data.get_data().decode(errors="replace")
    report("took", type=data.get_target().name(), text=text, action=action_of(context))
    is_taken = not options.get("fails")
    Gtk.drag_finish(context, is_taken, is_taken and action_of(context) == "move", time)


def hover(_widget, context, _x, _y, time):
    types = [atom.name() for atom in context.list_targets()]
    shared = [action for action in preferred if action & context.get_actions()]
    is_wanted = shared and set(types) & set(options["accepts"])
    Gdk.drag_status(context, shared[0] if is_wanted else Gdk.DragAction(0), time)
    report("hovered", types=types)
    return True


area = Gtk.EventBox()
area.drag_source_set(Gdk.ModifierType.BUTTON1_MASK, targets(options["offers"]), actions)
area.drag_dest_set(Gtk.DestDefaults(0), targets(options["accepts"]), actions)
area.connect("drag-begin", lambda *_: report("began"))
area.connect("drag-data-get", give)
area.connect("drag-data-delete", lambda *_: report("deleted"))
area.connect("drag-end", lambda _widget, context: report("ended", action=action_of(context)))
area.connect("drag-motion", hover)
area.connect("drag-drop", drop)
area.connect("drag-data-received", take)
area.connect("enter-notify-event", lambda *_: report("entered"))

clipboard = Gtk.Clipboard.get(Gdk.SELECTION_CLIPBOARD)
if options.get("copies") == "picture":
    clipboard.set_image(GdkPixbuf.Pixbuf.new(GdkPixbuf.Colorspace.RGB, False, 8, 64, 48))
elif "copies" in options:
    clipboard.set_text(options["copies"], -1)

window = Gtk.Window(default_width=300, default_height=300, focus_on_map=False)
window.add(area)
window.move(940, 100)
window.connect("map-event", lambda *_: report("shown"))
window.show_all()
Gtk.main()
