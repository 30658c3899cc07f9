"""MDX: Markdown with JavaScript's imports, exports, expressions and JSX, and no indented code."""

from suikou.markup.syntaxes.markdown import Markdown


class Mdx(Markdown):
    title = "MDX"
    suffixes = (".mdx",)
    has_script = True


MARKUP = Mdx()
