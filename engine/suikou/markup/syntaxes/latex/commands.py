"""What LaTeX's commands and environments do with their text."""


def _table(**roles: str) -> dict[str, str]:
    return {name: role for role, names in roles.items() for name in names.split()}


# A command's role, which for most is that of the group that it opens.
COMMANDS = _table(
    strong="textbf textgt alert",
    emphasis="emph textit textsl underline uline kenten bou",
    plain="""textrm textsf textsc textup textmd textmc textnormal text mbox hbox fbox makebox
        framebox centerline textcolor colorbox fcolorbox parbox raisebox scalebox resizebox
        rotatebox multicolumn multirow""",
    link="href hyperref enquote",
    note="footnote footnotetext thanks marginpar endnote",
    heading="""part chapter section subsection subsubsection paragraph subparagraph caption
        subcaption title subtitle frametitle framesubtitle""",
    ruby="ruby jruby",
    citation="cite citep citet autocite parencite textcite footcite",
    noun="""ref eqref pageref autoref cref Cref nameref vref subref url nolinkurl path texttt code
        includegraphics texorpdfstring ensuremath SI si num qty ce gls cs meta""",
    hidden="""label index hypertarget vspace hspace phantom color footnotemark nocite documentclass
        usepackage RequirePackage input include bibliography bibliographystyle setlength
        addtolength setcounter addtocounter pagestyle thispagestyle cline cmidrule author date
        addcontentsline markboth markright lstinputlisting graphicspath""",
    definition="""newcommand renewcommand providecommand DeclareRobustCommand newenvironment
        renewenvironment NewDocumentCommand NewDocumentEnvironment DeclareMathOperator def gdef
        edef xdef lstset lstdefinestyle hypersetup tikzset newtheorem lstnewenvironment
        DefineVerbatimEnvironment newtcblisting newtcolorbox""",
    declaration="""noindent indent centering raggedright raggedleft maketitle tableofcontents
        newpage clearpage cleardoublepage appendix hline toprule midrule bottomrule smallskip
        medskip bigskip hfill vfill quad qquad relax protect bf it em rm sf sc sl gt mc bfseries
        itshape rmfamily sffamily gtfamily mcfamily normalfont tiny scriptsize footnotesize small
        normalsize large Large LARGE huge Huge linebreak nolinebreak allowbreak pagebreak
        inhibitglue tightlist endhead pause""",
)
# How many groups come before the one with the text.
SETTINGS = dict.fromkeys(
    "textcolor colorbox parbox raisebox scalebox rotatebox href".split(), 1
) | (dict.fromkeys("fcolorbox resizebox multicolumn multirow".split(), 2))
# How many groups a command that holds no prose takes, where that is more than one.
ARGUMENTS = dict.fromkeys(
    "SI qty texorpdfstring setlength addtolength setcounter addtocounter markboth".split(), 2
) | {"addcontentsline": 3}
HEADING_LEVELS = {"title": 1, "part": 1, "chapter": 1, "section": 2, "subsection": 3,
    "subsubsection": 4, "paragraph": 5, "subparagraph": 6, "frametitle": 2}  # fmt: skip

ENVIRONMENTS = _table(
    quote="quote quotation verse",
    list="itemize enumerate description list compactitem compactenum",
    table="tabular tabularx tabulary longtable tblr",
    note="thebibliography",
    body="""document abstract center flushleft flushright figure table subfigure wrapfigure minipage
        multicols frame block columns column itembox screen framed shadebox tcolorbox titlepage
        theorem lemma proposition corollary definition proof remark acknowledgment acknowledgement
        jabstract eabstract thm lem prop cor defn exercise""",
    maths="""math displaymath equation eqnarray align alignat flalign gather multline array
        subequations IEEEeqnarray dmath""",
    code="""alltt minted Highlighting tikzpicture picture pspicture algorithmic algorithm2e
        filecontents tcblisting luacode asy LTXexample""",
    comment="comment",
)
CODE_NAMES = r"(?i)verb|listing|^lst|code|shell|console|terminal"
