//! 5-tuples, and tables with their start and final states on lines beside them.

use super::*;

#[test]
fn tuples() {
    for text in [
        "Q = {q0, q1}\nΣ = {a, b}\nstart = q0\nF = {q1}\nδ(q0, a) = q1\nδ(q1, b) = q1",
        "Let M = (Q, Σ, δ, q₀, F), where\n- Q = {q₀, q₁},\n- Σ = {a, b},\n- F = {q₁}, and\n\
         - δ: Q × Σ → Q is given by\nδ(q₀, a) = q₁, δ(q₁, b) = q₁; δ(q₀, b) = ∅.",
        "M = ({p, q}, {a, b}, δ, p, {q})\nδ(p,a)={q}   δ(q,b)={q}",
        "A = (Σ, S, s0, δ, A)\nS = {x, y}\ns0 = x\nA = {y}\nδ = {(x, a, y), (y, b, y)}",
        "K = {1, 2}, Σ = {a, b}, s = 1, F = {2}\nΔ = {\n  ((1, a), 2),\n  ((2, b), 2)\n}",
        "States: p, q\nAlphabet: a, b\nStart state: p\nFinal states: q\nTransitions:\n(p, a) -> q\n(q, b) -> q",
        "1. $Q = \\{q_0, q_1\\}$\n2. $q_0$ is the start state\n3. $F = \\{q_1\\}$ is the set of final states\n\
         $\\delta(q_0, a) = q_1$\n$\\delta(q_1, b) = q_1$",
        "\\begin{align*}\nq_0 &= A \\\\\nF &= \\{B\\} \\\\\n\\delta(A, a) &= B & \\delta(B, b) &= B\n\\end{align*}",
        "**Initial state (q0):** A\n**Accepting states (F):** {C}\ndelta(A, a) = {B}\ndelta(B, ε) = delta(C, b) = C",
        "S = {p, q}\ns0 = p\nF = {q}\nδ(p, a) = q  # first\nδ(q, b) = q",
        "S = p\nq = the final state\nδ(p, a) = q\nδ(q, b) = q",
        "Q = {q, q'}\nstart = q\nF = {q'}\nδ(q, a) = q'\nδ(q', b) = q'",
        "q0 = p; F = {q}; δ(p, a) = q; δ(q, b) = q",
        "start = ⊥\nF = {⊤}\nδ(⊥, a) = ⊤\nδ(⊤, b) = ⊤",
        // After a subset construction.
        "start = {p}\nF = {{q}}\nδ({p}, a) = {q}\nδ({p}, b) = ∅\nδ({q}, b) = {q}",
        "Q = {{p}, {p, q}}\nstart = {p}\nF = {{p, q}}\nδ({p}, a) = {p, q}\nδ({p, q}, b) = {p,q}",
        "start = [p]\nF = {[p, q]}\nδ([p], a) = [p, q]\nδ([p, q], b) = [p, q]",
    ] {
        check(Format::Tuple, &[(text, "ab*", "")]);
    }
    check(
        Format::Tuple,
        &[("start = p\nδ(p, a) = p", "∅", "no state accepts")],
    );
    refuse(&[
        (
            "Q = {p}\nstart = p\nδ(p, a) = q",
            "line 3, column 1: “q” is not in the set of states",
        ),
        (
            "Σ = {0, 1}\nstart = p\nδ(p, x) = p",
            "“x” is not in the alphabet",
        ),
        ("start = p\nF = {r}\nδ(p, a) = p", "no state called “r”"),
        (
            "start = p\nδ(p, x) = p for all x",
            "“for all x” is not a transition",
        ),
        ("start = p\nE = {p}\nδ(p, a) = p", "no part of a 5-tuple"),
        ("F = {p}\nδ(p, a) = p", "start"),
        ("start = p\nδ(p, a, Z) = (p, AZ)", "pushdown"),
        ("start = p\nδ(p, 0) = (p, 1, R)", "Turing"),
        (
            "Q = {p}\nΣ = {a}\nF = {p}\np --a--> p",
            "no part of a 5-tuple",
        ),
    ]);
}

#[test]
fn tables_with_lines_beside_them() {
    let tables = [
        "| δ | a | b |\n|---|---|---|\n| q0 | q1 | - |\n| q1 | - | q1 |",
        "state,a,b\nq0,q1,\nq1,,q1",
        "\ta\tb\nq0\tq1\t-\nq1\t-\tq1",
        "δ  a  b\nq0 q1 -\nq1 -  q1",
        "    a   b\nq0  q1  ∅\nq1  ∅   q1",
        "| From | Input | To |\n|--|--|--|\n| q0 | a | q1 |\n| q1 | b | q1 |",
        "From,Input,To\nq0,a,q1\nq1,b,q1",
    ];
    let lines = [
        "Start state: q0\nFinal states: {q1}",
        "start: q0\naccept: q1",
        "Q = {q0, q1}\nΣ = {a, b}\nq0 = q0\nF = {q1}",
        "- **Initial state:** `q0`\n- **Accepting state:** q1 (after an a)",
        "The start state is $q_0$.\n$F = \\{q_1\\}$",
        "M = ({q0, q1}, {a, b}, δ, q0, {q1})",
        "Start = q₀, Final = {q₁}",
    ];
    for (table, lines) in tables
        .iter()
        .flat_map(|table| lines.map(|lines| (table, lines)))
    {
        for text in [format!("{table}\n\n{lines}"), format!("{lines}\n{table}")] {
            check(Format::Table, &[(&text, "ab*", "")]);
        }
    }
    check(
        Format::Table,
        &[
            (
                "state,a\n->p,q\n*q,-\nThis one accepts a single word.",
                "a",
                "is ignored",
            ),
            ("a,b,State\nq,,->p\n-,q,*q", "ab*", ""),
            ("Final: *\nstate,a\n->p,q\n*q,-", "a", ""),
            (
                "state,a\n{p},\"{p,q}\"\n\"{p,q}\",-\nStart: {p}\nF = {{p, q}}",
                "a",
                "",
            ),
            (
                "\\begin{tabular}{c|c}\n & a \\\\\n$q_0$ & $q_1$ \\\\\n$q_1$ & - \\\\\n\\end{tabular}\nStart: $q_0$, final: $q_1$",
                "a",
                "",
            ),
        ],
    );
    check(
        Format::Text,
        &[("start: state\naccept: q\nstate a q\nq b q", "ab*", "")],
    );
    refuse(&[
        ("state,a\np,p\nstart: p\nF = {q}", "no state called “q”"),
        ("δ,->p,*q\n0,p,p\n1,q,p", "states across"),
        (
            "| | p | q |\n|--|--|--|\n| a | {p,q} | - |\nStart: p",
            "states across",
        ),
    ]);
}
