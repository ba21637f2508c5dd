use super::*;

#[test]
fn layouts() {
    let ends_in_b = |text| (text, "[ab]*b", "");
    check(
        Format::Table,
        &[
            ends_in_b(",a,b\n>p,p,{p,q}\n@q,,"),
            ends_in_b("Homework 1;;\n\n;;\nZustand;a;b\n*q;–;∅\n→ p;p;p,q"),
            ends_in_b(
                "sep=,\nDFA, by me\n\"\",\"a\",\"b\"\n\"->p\",\"p\",\"{p, q}\"\n\"*q\",\"{}\",\"\"",
            ),
            ends_in_b(",,a,b\n->,p,p,q\n*,q,p,q"),
            ends_in_b("\ta\tb\n->p\tp\tq\nq*\tp\tq"),
            ends_in_b("Homework\n      a  b\n-> p  p  {p, q}\n * q  -  -"),
            ends_in_b("a b\n>p p q\n*q p q"),
            ends_in_b("Q a b\n>p p p,q\n*q - -"),
            ends_in_b("  δ | a b\n----+----\n→ p | p q\n* q | p q"),
            ends_in_b("┌───┬───┬───┐\n│   │ a │ b │\n│→p │ p │ q │\n│*q │ p │ q │\n└───┴───┴───┘"),
            ends_in_b(",a,b\n>{p},{p},{q,p}\n*{p,q},{p},\"{p, q}\""),
            ("     a  b\n>p      q\n*q   q", "ba*", ""),
            ("x,0,1\n0,0,1\n>*1,1,0", "(0|10*1)*", ""),
            (",\"a,b\",&,λ\n>p,q,q,\n*q,,,", "a|b|", ""),
            (",b,a\n>*p,p,", "b*", "order"),
            (",a\n>p,p", "∅", "none accepts"),
            (",a\n>*only state,", "ε", ""),
        ],
    );
}

#[test]
fn refusals() {
    refuse(&[
        (",a\np,q\n*q,p", "start"),
        (">p,p,q\n*q,p,q", "header"),
        (",a\n>p,r", "line 2, column 4: the state “r” has no row"),
        (",a\n>p,p,p", "no symbol above"),
        (",a,a\n>p,p,p", "two columns"),
        (",a\n>p,p\np,p", "two rows"),
        ("    a    b\n>p    p\n*q  p    q", "not clear"),
        (",a\n>p,p/0", "Mealy"),
        (",a\n,Z\n>p,\"p,Z\"", "pushdown"),
        (",a,output\n>p,p,0", "Moore"),
        (",a\n>p,\"p,x,R\"", "Turing"),
        (",a,\n,Z,&\n>p,\"{(p,Z)}\",", "pushdown"),
    ]);
}
