"""Choosing the verb, and turning every failure into a message and exit status 2."""

import argparse
import atexit
import errno
import gc
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from typing import NoReturn

from suikou.checking import collect_less_often
from suikou.cli.output import prepare_streams, warn
from suikou.errors import SuikouError
from suikou.i18n import LANGUAGE_VARIABLE, LANGUAGES, set_language, tr
from suikou.precompiled import keeping_precompiled
from suikou.version import __version__

FAILED = 2
_INTERRUPTED = 130
_OBJECTS_BETWEEN_COLLECTIONS = 600_000  # nobody is typing, so a long pause does no harm


def command() -> NoReturn:
    """`main` as a process, which then ends without freeing its many objects one by one."""
    finished: list[int] = []
    atexit.register(_leave, finished)  # first, so that it runs after every other handler
    finished.append(main())
    sys.exit(finished[0])


def _leave(finished: list[int]) -> None:
    for status in finished:
        for stream in (sys.stdout, sys.stderr):
            with suppress(OSError):
                stream.flush()
        os._exit(status)


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    prepare_streams()
    collect_less_often(_OBJECTS_BETWEEN_COLLECTIONS)
    # Work is shared by processes. Threads of numpy's own would spin and hold the others up.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    atexit.register(gc.freeze)  # spares the interpreter a last, useless collection
    try:
        with keeping_precompiled():
            _choose_language(arguments)
            args = _parser(arguments).parse_args(arguments)
            status: int = import_module(f"suikou.cli.{args.verb}").run(args)
        sys.stdout.flush()
    except SuikouError as error:
        warn(str(error))
    except KeyboardInterrupt:
        return _INTERRUPTED
    except OSError as error:
        if _is_closed_pipe(error):  # the reader, such as `head`, has seen enough
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        else:
            warn(str(error))
    except Exception as error:
        if os.environ.get("SUIKOU_DEBUG"):
            raise
        warn(tr("An internal error stopped the command: {error}", error=repr(error)))
    else:
        return status
    return FAILED


def _is_closed_pipe(error: OSError) -> bool:
    """Windows reports one as an invalid argument."""
    on_windows = os.name == "nt" and error.errno == errno.EINVAL and not error.filename
    return isinstance(error, BrokenPipeError) or on_windows


def _language_option() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="suikou", add_help=False, allow_abbrev=False)
    parser.add_argument("--language", choices=LANGUAGES, help=tr("the language of the messages"))
    return parser


def _choose_language(arguments: list[str]) -> None:
    from suikou.settings.files import preferred_language  # after the collector has been calmed

    chosen = _language_option().parse_known_args(arguments)[0].language
    set_language(chosen or os.environ.get(LANGUAGE_VARIABLE) or preferred_language())


def _parser(arguments: list[str]) -> argparse.ArgumentParser:
    summaries = {
        "check": tr("list the findings in documents"),
        "parse": tr("show morphemes, bunsetsu and clauses"),
        "phrases": tr("list recurring phrases and terms"),
        "fix": tr("apply the safe suggestions"),
        "export": tr("write a report, a diff or the marked text"),
        "rules": tr("list the rules"),
    }
    language = [_language_option()]
    parser = argparse.ArgumentParser(
        prog="suikou", description=tr("A proofreader for Japanese."), parents=language
    )
    parser.add_argument("--version", action="version", version=f"suikou {__version__}")
    verbs = parser.add_subparsers(dest="verb", required=True, prog="suikou")
    # Only the verb that will run is imported, to keep the start quick.
    wanted = next((argument for argument in arguments if argument in summaries), None)
    for verb, summary in summaries.items():
        if verb == wanted:
            subparser = verbs.add_parser(verb, help=summary, description=summary, parents=language)
            import_module(f"suikou.cli.{verb}").configure(subparser)
        else:
            verbs.add_parser(verb, help=summary, add_help=False)
    return parser
