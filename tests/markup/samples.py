"""A document in each syntax. ○ stands in prose, and × where nothing may be changed."""

WORDY, FIXED, UNTOUCHABLE = "変更することができる", "変更できる", "削除することができる"

_SOURCES = {
    "plain": """題

　設定は○。会場は駅の北口から歩いて五分ほどの場所にあり、当日は
案内の係員が改札の前で待っていて、予定をいつでも○。
・項目を○
［＃suikou-disable-next-line］
悪い例を×。
https://example.com/?q=× を見る。
""",
    "markdown": """# 題を○

本文は`×`と$×$のほか**色を○**。
[色を×本](https://example.com/ "×")を読む<!-- × -->。

<div class="note" title="×">
    枠は○。
<pre>

×
</pre>
</div>

<details><summary>詳細を○</summary>
```js
×

```
</details>

<script>

"×"
</script>

!!! note "題を○"

    字下げも○。

        ×

:::message
囲みも○。
:::

> [!NOTE]
> 警告も○。

{% highlight js %}

×
{% endhighlight %}

$$
×

×
$$

| 列 | `×` |
|---|---|
| 値を○ | 列 |

[^1]: 注も○。

    続きも○。

<!-- suikou-disable redundant -->
悪い例を×。
<!-- suikou-enable -->

""",
    "mdx": """import { A } from "×";
export const B = () => {

  return "×";
};
export const C = (

<p>×</p>
);

# 題を○

<Tabs label="×"
  on={() => {

    go("×");
  }}>
    <Tab>枠は○。</Tab>

    字下げも○。

    ```js
    ×
    ```
</Tabs>

{/* × */}

{items.map((item) =>

  "×")}

本文は{"×"}と<B c="×">色</B>を○。

{/* suikou-disable-next-line */}
悪い例を×。

""",
    "html": """<!DOCTYPE html>
<title>題を○</title>
<style>p::after { content: "×" }</style>
<script>if (a < b) go("</p>×");</script>
<h2 title="a > ×">節を○</h2>
<p>本文は<code>×</code>と\\(×\\)のほか
  <em>色を○</em>。<!-- × --><a href="×">色を×本</a>
<pre><code>×</code>
×</pre>
<ul><li>項目を○<li><?php echo "×"; ?>{{ "×" }}</ul>
<blockquote><p>引用は×。</p></blockquote>
<table><tr><td>値を○<td><textarea>×</textarea></table>
<svg><svg></svg><text>×</text></svg>
<!-- suikou-disable --><p>悪い例を×。</p><!-- suikou-enable -->
""",
    "latex": """\\documentclass{jsarticle}
\\newcommand{\\foo}[1]{×

  ×}
\\def\\baz#1{×}
\\lstnewenvironment{sample}{}{}
\\newtheorem{thm}{定理}
\\begin{document}
\\section[×]{節を○}\\label{×}{\\bf 字を○}。\\texttt
{×}
% ×
本文は\\verb|×|と\\texttt{×}と$×$のほか% ×
\\emph{色を○}\\footnote{注も○。}。
\\[ \\text{×} \\]
\\begin{align*}
×
\\end{align*}

\\begin{itemize}
\\item[名前] 項目を○。
\\end{itemize}
\\begin{verbatim}
×

\\end{verbatim}
\\begin{sample}
×
\\end{sample}
\\begin{thm}[名前]
定理も○。
\\end{thm}
\\begin{mystery}
値を×。
\\end{mystery}
\\mystery{値を×。

値を×。}{値を×。}

\\begin{tabular}{|l|l|}
値を○ & |値を×| \\\\ \\hline
\\end{tabular}
\\iffalse
値を×。
\\fi

% suikou-disable-next-line redundant
悪い例を×。
次の行は○。

""",
    "review": """={top} 題を×

#@# ×
本文は@<code>{×}と@<m>$×$のほか
#@# ×
@<b>{色を○}@<fn>{a}。

//footnote[a][注も○。]

 * 項目を○。

 : 用語
    説明も○。

//list[×][題を○]{
×

//}

#@mapfile(a.rb)
×
#@end

//note[題]{
囲みも○。
//}

//table[t][表]{
列	列
------------
値を○	@<tt>{×}
//}

#@# suikou-disable-next-line
悪い例を×。

""",
    "asciidoc": """== 題を×
:name: ×

// ×
本文は `×` と +×+ と stem:[×] のほか
// ×
**色を○**footnote:[注も○。]。

例です。
----
×
----

.題を○
[source,js]
----
×

----

[source]
×

 ×

////
×
////

NOTE: 注意も○。

====
囲みも○。
====

* 項目を○。
  続きも○。
+
....
×
....

用語::
    説明も○。

image::a.png[×]

|===
|値を○ m|×
a|
----
×
----
|===

// suikou-disable-next-line
悪い例を×。

""",
    "rst": """題を×
============================

.. ×
   ×

本文は ``×`` と :math:`×` と 値を×_ のほか
**色を○** 。例も○::

   ×

   ×

.. code-block:: text
   :caption: ×

   ×

.. note:: 注意も○::

      ×

   続きも○。

   .. math:: ×

- 項目を○。
  続きも○::

    ×

  後も○。

用語
   説明も○。

>>> "×"
×

.. [1] 注も○。

+----------------------+
| × |
+----------------------+

.. suikou-disable-next-line

悪い例を×。

""",
}
SAMPLES = {
    syntax: source.replace("○", WORDY).replace("×", UNTOUCHABLE)
    for syntax, source in _SOURCES.items()
}


def damaged(text, sample, chance):
    """One careless edit: a cut, or a paste of some piece of the sample."""
    start, origin = chance.randrange(len(text) + 1), chance.randrange(len(sample))
    piece = sample[origin : origin + chance.choice((0, 1, 1, 2, 5, 20))]
    piece = chance.choice((piece, piece, "\n", "\n\n", "---\n"))
    return text[:start] + piece + text[start + chance.choice((0, 0, 1, 9)) :]
