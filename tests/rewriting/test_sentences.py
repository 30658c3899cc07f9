from functools import cache

import pytest

from suikou.checking.analyzer import Analyzer
from suikou.choices import Settings
from suikou.grammar.parser import Parser
from suikou.rewriting.sentences.splitting import split_at
from suikou.rules.context import Context
from suikou.settings.files import merge
from suikou.settings.layer import layer_from
from suikou.text.edits import apply_edits

parser = cache(Parser)


@cache
def analyzer(rule, surface_only=False):
    return Analyzer(Settings(), [rule], surface_only)


def first_stop(text):
    return analyzer("continuative").check(text)[0]


def split(marked):
    """The text after a split at the |, or None."""
    text = marked.replace("|", "")
    context = Context(text, "body", Settings(), lambda: parser().parse(text))
    suggestion = split_at(context, context.sentences[0], marked.index("|"))
    return suggestion and apply_edits(text, suggestion.edits)


@pytest.mark.parametrize(
    ("text", "before", "after", "changes"),
    [
        ("雨が降り、試合は中止になった。", "雨", "試合", True),
        ("兄は東京へ行き、弟は大阪に残った。", "兄", "弟", True),
        ("私は駅へ行き、母が迎えに来た。", "私", "母", True),
        ("熱が下がり、食欲が戻れば退院できる。", "熱", "食欲", True),
        ("部長は資料を配り、計画を説明しました。", "部長", "部長", False),
        ("兄は家に残り、母が作った弁当を食べた。", "兄", "兄", False),
        ("電車が遅れ、会議に間に合わなかった。", "電車", None, False),
        ("資料は印刷し、全員に配った。", None, None, False),
        ("兄は背が高く、弟は低い。", "兄", "弟", True),
        ("姉は絵が上手で、歌もうまい。", "姉", "姉", False),
        ("昼は暑く、夜は寒い。", "昼", "夜", True),
        ("象は鼻が長く、馬は脚が速い。", "象", "馬", True),
        ("週末は掃除をし、買い物に行く。", None, None, False),
        ("今日は学校へ行き、先生に会った。", None, None, False),
    ],
)
def test_a_note_names_the_subject_on_each_side(text, before, after, changes):
    note = first_stop(text)
    assert note.details["subjects"] == {"before": before, "after": after, "changes": changes}
    assert all(name in note.message for name in (before, after) if name)


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("雨が降り、試合は中止になった。", "降った。 降ったので、 降って、 降ったが、"),
        ("兄は酒を飲み、弟は飲まない。", "飲む。 飲むが、 飲んで、 飲むので、"),
        ("姉は歌を聴き、絵を描いた。", "聴いた。 聴きながら、 聴いて、 聴いたので、 聴いたが、"),
        ("道が凍り、車が滑りました。", "凍りました。 凍ったので、 凍って、 凍りましたが、"),
        ("この部屋は静かで、仕事がはかどる。", "静かだ。 静かなので、 静かだが、"),
        (
            "朝食を食べず、家を出た。",
            "食べなかった。 食べないで、 食べなかったので、 食べなかったが、",
        ),
        ("電源を切り、蓋を開けてください。", "切ってください。 切って、"),
        ("鍵をなくし、家に入れなかった。", "なくした。 なくしたので、 なくして、 なくしたが、"),
        ("駅まで走り、終電に間に合った。", "走った。 走って、 走ったので、 走ったが、"),
        ("車が壊れ、外出できない。", "壊れた。 壊れたので、 壊れて、 壊れたが、"),
        ("野菜を切り、鍋に入れる係を決めた。", ""),
        ("返事が遅れ、ご迷惑をおかけしました。", ""),
    ],
)
def test_the_split_comes_first_and_then_the_likeliest_relation(text, labels):
    suggestions = first_stop(text).suggestions
    assert [each.label for each in suggestions] == labels.split()
    assert not any(each.safe for each in suggestions)


@pytest.mark.parametrize(
    ("text", "settled"),
    [
        ("この町の名物は柔らかい餅で、祭りの日に配られる。", ["note"]),
        ("独自の加工で、汚れを防ぎます。", []),
        ("細かい手作業で、部品を組み立てます。", ["question"]),
    ],
)
def test_the_grammar_pass_settles_what_the_surface_asks(text, settled):
    assert [each.level for each in analyzer("continuative", True).check(text)] == ["question"]
    assert [each.level for each in analyzer("continuative").check(text)] == settled


@pytest.mark.parametrize(
    ("marked", "expected"),
    [
        ("職員は、許可がある場合を除くほか、|他の職に就かない。", None),
        (
            "全部を比べるのは無理ですが、|ただ、一つだけ例を挙げました。",
            "全部を比べるのは無理です。ただ、一つだけ例を挙げました。",
        ),
        (
            "原因を調べてみるが、|何も分からなかった。",
            "原因を調べてみた。しかし、何も分からなかった。",
        ),
        (
            "出力は入力の長さに依存するため、|長い文では結果が悪い。",
            "出力は入力の長さに依存する。そのため、長い文では結果が悪い。",
        ),
        ("利用者の声を設計に反映し、|品質の向上を図るべく、調査を始めました。", None),
        ("面白いのは主人公が一話で退場し、|以後は脇役の話が続く。", None),
        ("駅に近い部屋を借りたいので、|よろしくお願いします。", None),
        ("新型は軽いのに対し、|旧型は重い点が異なる。", None),
        ("地域の違いを念頭に置いた上で、|計画を進めています。", None),
        ("絵を装置に読ませた結果、|その名前を答えてくれる。", None),
        ("委員は、人柄が誠実で、|経験が豊かで、かつ、法律に詳しい者から選ぶ。", None),
        ("この本は写しであり、|価値が低いということは、誰もが認めている。", None),
        (
            "この方言は独自の音を持っており、|多くの研究がなされてきた。",
            "この方言は独自の音を持っている。多くの研究がなされてきた。",
        ),
        (
            "誤りが減ることが分かり、|速度も上がることが示された。",
            "誤りが減ることが分かった。速度も上がることが示された。",
        ),
        (
            "古い部品を交換し、|装置の精度を向上させた。",
            "古い部品を交換した。装置の精度を向上させた。",
        ),
        (
            "この道具は職人の手で作られたもので、|細かい作業に使えます。",
            "この道具は職人の手で作られたものです。細かい作業に使えます。",
        ),
        (
            "本研究では作業の自動化を目指しており、|本稿では検索の手法を提案する。",
            "本研究では作業の自動化を目指している。本稿では検索の手法を提案する。",
        ),
        ("雨が降ったので、|試合を延ばしました。", "雨が降りました。そのため、試合を延ばしました。"),
        ("窓を開け|空気を入れ替えた。", "窓を開けた。そして、空気を入れ替えた。"),
        ("戸を開けると、|猫が飛び出した。", "戸を開けた。すると、猫が飛び出した。"),
        ("店を増やすとともに、|広告を出しました。", "店を増やしました。また、広告を出しました。"),
        ("株式を取得、|子会社にした。", "株式を取得した。そして、子会社にした。"),
        ("値段は高いが|（五万円）、質は悪くない。", "値段は高い（五万円）。しかし、質は悪くない。"),
        ("私は、雨が降ったので、|家に帰った。", "雨が降った。そのため、私は、家に帰った。"),
        (
            "故障の場合、電源を切り、|窓口に連絡します。",
            "故障の場合、電源を切ります。この場合、窓口に連絡します。",
        ),
        ("兄は駅へ行き、|母が作った弁当を食べた。", "兄は駅へ行った。母が作った弁当を食べた。"),
        ("豆を洗い、|色が変わるまで煮ます。", "豆を洗います。色が変わるまで煮ます。"),
        ("値段を調べた上で、|店を選んだ。", "値段を調べた。その上で、店を選んだ。"),
        (
            "索引を作ることで、|検索を速くできます。",
            "索引を作ります。こうすることで、検索を速くできます。",
        ),
        ("席を立ち、|帰った客もいた。", None),
        ("道に迷い、|帰れない人を助ける。", None),
        (
            "利益は、特需があったものの、|費用の増加により2億円となりました。",
            "特需がありました。しかし、利益は、費用の増加により2億円となりました。",
        ),
        ("違反したときは、本人を罰するほか、|会社に罰金を科する。", None),
        ("店を選ぶ上で、|値段は大切だ。", None),
        ("差が出たとすると、|結論は変わった。", None),
        ("戸を開けると、|風が入る。", None),
        ("知りません、|帰ります、と答えた。", None),
        ("違いは、甲が自動で動くのに対し、|乙は手で動かすという点です。", None),
        ("母が作った|弁当を食べた。", None),
        ("雨が降れば、|中止する。", None),
        ("彼は「雨が降ったので、|帰る」と言った。", None),
        ("雨が降った。|", None),
    ],
)
def test_splitting_at_a_boundary(marked, expected):
    assert split(marked) == expected


@pytest.mark.parametrize(
    ("text", "stops"), [("値段は高め、味は普通です。", 0), ("質を高め、客を増やす。", 1)]
)
def test_a_word_of_degree_is_no_stop(text, stops):
    assert len(analyzer("continuative").check(text)) == stops


def test_a_remainder_that_is_still_too_long_gets_its_own_split():
    text = (
        "新しい予約の仕組みは先月から全国の支店で順番に使われ始めており、"
        "窓口での待ち時間は以前のおよそ半分ほどにまで短くなりましたが、"
        "高齢のお客様からは画面の文字が小さくて読みにくいという声が数多く寄せられているので、"
        "開発の担当者は来月までに文字の大きさを自由に変えられる機能を加えることを決め、"
        "各支店には操作を手伝う案内の係を当分の間は一人ずつ置くことにしましたが、"
        "そのための費用をどの部署が負担するのかは今のところ決まっていません。"
    )
    rounds = 0
    while findings := analyzer("long-sentence").check(text):
        text = apply_edits(text, findings[0].suggestions[0].edits)
        rounds += 1
    assert rounds >= 2
    assert text.count("。") == rounds + 1


CROWDED = "休日の午後に駅前の商店街を訪れる家族連れの多くが二時間以上にわたって複数の店を歩いて回る"
SLOW = (
    "利用者が入力した文章から誤りの候補を集めて前後の文脈に合うものだけを順位の高いほうから選び出す"
)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "本研究では、山あいの町で暮らす高齢者の買い物の実態を明らかにするために、三つの町の住民に対する聞き取りの調査を実施した。",
            "本研究では、山あいの町で暮らす高齢者の買い物の実態を明らかにすることを目的とした。そのために、三つの町の住民に対する聞き取りの調査を実施した。",
        ),
        (
            "本研究は、山あいの町で暮らす高齢者の買い物の実態を明らかにすることを目的に、三つの町の住民に対する聞き取りの調査を実施した。",
            "本研究は、山あいの町で暮らす高齢者の買い物の実態を明らかにすることを目的とした。そのために、三つの町の住民に対する聞き取りの調査を実施した。",
        ),
        (
            "調査の結果、週末には駅前の商店街が多くの買い物客で混み合うことや、平日の午前中はどの店でも客がかなり少ないことが分かった。",
            "調査の結果、次のことが分かった。週末には駅前の商店街が多くの買い物客で混み合う。平日の午前中はどの店でも客がかなり少ない。",
        ),
        (
            f"調査の結果、毎週{CROWDED}ことが分かりました。",
            f"調査の結果、次のことが分かりました。毎週{CROWDED[:-1]}ります。",
        ),
        (
            f"調査の結果、{CROWDED}こと、および平日は客が少ないことが分かった。",
            f"調査の結果、次のことが分かった。{CROWDED}。また、平日は客が少ない。",
        ),
        (
            f"本稿では、{SLOW}手法を提案する。",
            f"本稿では、次のような手法を提案する。{SLOW}手法である。",
        ),
        (
            f"{CROWDED}（雨の日には客の数が半分ほどに減ってしまう）。",
            f"{CROWDED}。（雨の日には客の数が半分ほどに減ってしまう。）",
        ),
        (
            "売上高は120億円（前期比3％増）、営業利益は15億円（同2％減）、純利益は9億円（同1％増）となりました。",
            "売上高は120億円（前期比3％増）、営業利益は15億円（同2％減）となりました。純利益は9億円（同1％増）となりました。",
        ),
        (f"調査の結果、毎週{CROWDED}ことは確認できなかった。", None),
        (
            f"候補としては、{CROWDED}町、{SLOW}装置などがあります。",
            f"候補としては、次のものがあります。{CROWDED}町、{SLOW}装置などです。",
        ),
        (f"対策としては、町、村などで{SLOW}必要がある。", None),
        (f"市長は、毎週{CROWDED}ことを願っている。", None),
        (f"{CROWDED}（商店会が昨年の秋に行った通行量の調査の報告書）。", None),
    ],
)
def test_a_long_sentence_with_no_clause_to_break_at(text, expected):
    short = merge([layer_from({"thresholds": {"sentence_characters": 40}}, "test")])
    (finding,) = Analyzer(short, ["long-sentence"]).check(text)
    assert [apply_edits(text, each.edits) for each in finding.suggestions] == [expected] * bool(
        expected
    )
