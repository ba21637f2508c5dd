//! What the tabs ask once the verdict is known.

use serde::{Deserialize, Serialize};
use wheeler::Analysis;
use wheeler::internal::Result;
use wheeler::internal::explain::automaton::Explanation;
use wheeler::internal::explain::language::{self, Views};
use wheeler::internal::explain::search::Search;
use wheeler::internal::explain::{Claim, Timeline};
use wheeler::internal::figure::view::View;
use wheeler::internal::lesson::document::Input;

use super::context::LIMITS;
use super::{Context, Job};

#[derive(Serialize, Deserialize)]
pub struct ExplainLanguage {
    pub input: Input,
    /// The frames keep the states where this has them.
    pub drawing: View,
}

impl Job for ExplainLanguage {
    type Answer = Timeline<Views>;
    type News = ();

    fn run(self, context: &Context, _: &dyn Fn(())) -> Result<Timeline<Views>> {
        let subject = context.subject(&self.input)?;
        let analysis = subject.language.analysis()?;
        Ok(language::timeline(
            &analysis,
            subject.scene(&self.drawing)?,
            &self.drawing,
        ))
    }

    fn input(&self) -> Option<&Input> {
        Some(&self.input)
    }
}

#[derive(Serialize, Deserialize)]
pub struct ExplainAutomaton(pub Input);

impl Job for ExplainAutomaton {
    type Answer = Explanation;
    type News = ();

    fn run(self, context: &Context, _: &dyn Fn(())) -> Result<Explanation> {
        let subject = context.subject(&self.0)?;
        Explanation::new(&subject.language, subject.sorting()?, LIMITS)
    }

    fn input(&self) -> Option<&Input> {
        Some(&self.0)
    }
}

#[derive(Serialize, Deserialize)]
pub struct RunSearch {
    pub input: Input,
    pub pattern: String,
}

impl Job for RunSearch {
    type Answer = Search;
    type News = ();

    fn run(self, context: &Context, _: &dyn Fn(())) -> Result<Search> {
        Ok(context
            .subject(&self.input)?
            .search_engine()?
            .search(self.pattern))
    }

    fn input(&self) -> Option<&Input> {
        Some(&self.input)
    }
}

/// Finds the orders that work, and the width of the language.
#[derive(Serialize, Deserialize)]
pub struct AskFurther(pub Input);

#[derive(Serialize, Deserialize)]
pub enum Further {
    /// With an order that works, unless the present one does.
    Orders(Claim, Option<Vec<String>>),
    /// It is told only of a language that is not Wheeler.
    Width(Claim),
}

impl Job for AskFurther {
    type Answer = ();
    type News = Further;

    fn run(self, context: &Context, tell: &dyn Fn(Further)) -> Result<()> {
        let analysis = context.subject(&self.0)?.language.analysis()?;
        let orders = analysis.orders(Analysis::DEFAULT_BUDGET)?;
        let is_wheeler = analysis.verdict().witness().is_none();
        let spelled = |order| {
            analysis
                .minimal_dfa()
                .alphabet()
                .spell(order)
                .into_iter()
                .map(String::from)
                .collect()
        };
        let better = orders.good_order().filter(|_| !is_wheeler).map(spelled);
        tell(Further::Orders(
            Claim::about_orders(&analysis, &orders),
            better,
        ));
        if !is_wheeler {
            tell(Further::Width(Claim::about_width(&analysis)));
        }
        Ok(())
    }

    fn input(&self) -> Option<&Input> {
        Some(&self.0)
    }
}
