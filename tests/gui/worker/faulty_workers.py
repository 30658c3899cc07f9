"""Workers that fail on purpose. A spawned process can import these, but not a test module."""

import os
import time

from suikou import datafiles
from suikou.checking.analyzer import Analyzer
from suikou.errors import DictionaryError
from suikou_gui.worker.process import serve


def dies_of_one_paragraph(*ends):
    analyze = Analyzer.analyze

    def fragile(self, paragraph, conventions, grammar):
        if grammar and "毒" in paragraph.source:
            os._exit(9)
        return analyze(self, paragraph, conventions, grammar)

    Analyzer.analyze = fragile
    serve(*ends)


def hangs_on_one_paragraph(*ends):
    analyze = Analyzer.analyze

    def slow(self, paragraph, conventions, grammar):
        time.sleep(600 * ("毒" in paragraph.source))
        return analyze(self, paragraph, conventions, grammar)

    Analyzer.analyze = slow
    serve(*ends)


def has_a_slip_in_its_data(*ends):
    read_file = datafiles.read_file
    datafiles.read_file = lambda file: "\nslip" if file == "surface/verbs.tsv" else read_file(file)
    serve(*ends)


def has_no_dictionary(*ends):
    def fail(self):
        raise DictionaryError("sys.dic is missing")

    Analyzer.parser = property(fail)
    serve(*ends)


def dies_of_the_dictionary(*ends):
    Analyzer.parser = property(lambda self: os._exit(9))
    serve(*ends)


def never_gets_its_dictionary(*ends):
    Analyzer.parser = property(lambda self: time.sleep(600))
    serve(*ends)


def dies_at_once(*ends):
    os._exit(9)


def paragraph_source(workspace, offset):
    return workspace.paragraph_at(offset).source
