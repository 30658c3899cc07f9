"""The one place that knows every feature, and hands each what it needs of another."""

from functools import partial

from suikou_gui.features.export.feature import install_export
from suikou_gui.features.overview.feature import Overviewing
from suikou_gui.features.phrases.panel import install_phrases
from suikou_gui.features.review.feature import Reviewing
from suikou_gui.features.settings.feature import edit_settings, install_settings
from suikou_gui.features.structure.panel import install_structure
from suikou_gui.shell.host import Host


def install_features(host: Host) -> None:
    """Run once for each tab, before its document opens. Menus fill in this order."""
    Reviewing(host, partial(edit_settings, host, at_own_phrases=True))
    install_structure(host)
    install_phrases(host)
    install_export(host, lambda tab: next(iter(tab.findChildren(Reviewing))).review)
    Overviewing(host)
    install_settings(host)
