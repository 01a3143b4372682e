// moto can forget everything, but cannot go back to an earlier state. So we start it from a program that can.

/** The path below which the launcher keeps checkpoints: PUT takes one, POST restores it and DELETE frees it. */
export const CHECKPOINTS = "/formulas-api/checkpoints/";

/**
 * All that moto holds hangs from one list of backends. A checkpoint notes what each object reachable from there
 * contains, and a restore puts that back into the same objects. So it knows no service, and a request that is waiting,
 * such as a long poll of a queue, goes on with the restored data.
 */
export const launcher = `
import enum, tempfile, threading
from collections import OrderedDict, deque

import moto.server
from moto.core.base_backend import BackendDict, backend_lock
from moto.core.model_instances import reset_model_data

Buffer = tempfile.SpooledTemporaryFile
checkpoints = {}


def views(thing):
    """Each way in which a thing holds others: the built-in type to read it as, and the holder."""
    for kind in (OrderedDict, dict, list, set, deque, tuple):
        if isinstance(thing, kind):
            yield kind, thing
            break
    is_motos = type(thing).__module__.startswith("moto.") and not isinstance(thing, (type, enum.Enum))
    if is_motos and hasattr(thing, "__dict__"):
        yield dict, vars(thing)


def contents(kind, holder):
    if issubclass(kind, dict):
        return [part for pair in list(kind.items(holder)) for part in pair]
    return list(kind.__iter__(holder))


def refill(kind, holder, parts):
    now = contents(kind, holder)
    if len(now) == len(parts) and all(a is b for a, b in zip(now, parts)):
        return
    kind.clear(holder)
    if issubclass(kind, dict):
        for key, value in zip(parts[::2], parts[1::2]):
            kind.__setitem__(holder, key, value)
    else:
        (set.update if kind is set else kind.extend)(holder, parts)


def take():
    saved, seen, pending = [], set(), [BackendDict._instances]
    while pending:
        thing = pending.pop()
        if id(thing) in seen:
            continue
        seen.add(id(thing))
        if isinstance(thing, Buffer) and not thing.closed:
            position = thing.tell()
            thing.seek(0)
            saved.append((thing, thing.read()))
            thing.seek(position)
        elif isinstance(thing, threading.Condition):
            saved.append((thing, None))
        elif held := [contents(*view) for view in views(thing)]:
            saved.append((thing, held))
            for parts in held:
                pending.extend(parts)
    return saved


def restore(saved):
    used = list(BackendDict._instances)
    for thing, held in saved:
        if isinstance(thing, Buffer):
            # S3 closes the buffer of an object that is deleted or replaced.
            if thing.closed:
                thing.__init__(thing._max_size)
                thing.write(held)
        elif held:
            for view, parts in zip(views(thing), held):
                refill(*view, parts)
    # Services that were first used after the checkpoint.
    for backends in used:
        if backends not in BackendDict._instances:
            for holder in (backends, *vars(backends).values()):
                if isinstance(holder, dict):
                    dict.clear(holder)
    # The dashboard's lists would keep all that any test ever made.
    reset_model_data()
    for thing, _ in saved:
        if isinstance(thing, threading.Condition):
            with thing:
                thing.notify_all()


class Application(moto.server.DomainDispatcherApplication):
    def __call__(self, environ, respond):
        before, found, name = environ["PATH_INFO"].partition("${CHECKPOINTS}")
        if before or not found:
            return super().__call__(environ, respond)
        try:
            with backend_lock:
                if environ["REQUEST_METHOD"] == "PUT":
                    checkpoints[name] = take()
                elif environ["REQUEST_METHOD"] == "POST":
                    restore(checkpoints[name])
                elif environ["REQUEST_METHOD"] == "DELETE":
                    checkpoints.pop(name, None)
        except Exception as error:
            respond("500 Internal Server Error", [("Content-Length", str(len(repr(error).encode())))])
            return [repr(error).encode()]
        respond("204 No Content", [])
        return []


moto.server.DomainDispatcherApplication = Application
moto.server.main()
`;
