//! The built-in sets of templates, and the text format in which they are written.

use super::Templates;
use crate::corpus::lines;
use crate::transition::SystemName;
use crate::{Error, Result};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum TemplateSet {
    /// Adds distances, labels, more children, subtree edges and word classes
    #[default]
    Rich,
    /// The 28 templates of Huang and Sagae, which the papers use
    Paper,
}

impl TemplateSet {
    pub fn templates(self, system: SystemName) -> Templates {
        const PAPER: &str = include_str!("templates/paper.txt");
        const FIGURE_3_11: &str = include_str!("templates/joint-paper.txt");
        let mut files = match (self, system) {
            (_, SystemName::ContextTree) => Vec::new(),
            (Self::Paper, SystemName::Joint) => vec!["[moves, labels, chunks]", PAPER, FIGURE_3_11],
            (Self::Rich, SystemName::Joint) => {
                vec![PAPER, FIGURE_3_11, include_str!("templates/joint.txt")]
            }
            (Self::Paper, _) => vec!["[moves, labels]", PAPER],
            (Self::Rich, SystemName::ArcEager) => vec![include_str!("templates/arc-eager.txt")],
            (Self::Rich, SystemName::TopDown) => vec![include_str!("templates/top-down.txt")],
            (Self::Rich, _) => vec![PAPER, include_str!("templates/arc-standard.txt")],
        };
        if system == SystemName::TopDown {
            files.push(include_str!("templates/prediction.txt"));
        }
        Templates::read(&files.join("\n")).expect("the built-in templates are well formed")
    }
}

impl Templates {
    /// Reads templates parted by commas or lines, under headings such as `[moves]` or
    /// `[moves, labels]`. `#` starts a comment.
    pub fn read(text: &str) -> Result<Self> {
        // The joint system keeps its two groups in the places of the two before.
        const NAMES: [&str; 6] = ["moves", "labels", "arcs", "predictions", "tags", "chunks"];
        const GROUPS: [usize; 6] = [0, 1, 2, 3, 2, 3];
        let mut templates = Self::default();
        let mut groups = vec![0];
        for (index, line) in lines(text).enumerate() {
            let line = line.split('#').next().unwrap_or_default().trim();
            if let Some(heading) = line.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
                let group = |name: &str| {
                    Some(GROUPS[NAMES.iter().position(|known| *known == name.trim())?])
                };
                groups = heading.split(',').map(group).collect::<Option<_>>().ok_or_else(|| {
                    let cause = format!("a heading names some of {}", NAMES.join(", "));
                    Error::Syntax { line: index + 1, cause }
                })?;
                continue;
            }
            for template in line.split(',').filter(|template| !template.trim().is_empty()) {
                let template = template.split_whitespace().collect::<Vec<_>>().join(" ");
                groups.iter().for_each(|&group| templates.each_mut()[group].push(template.clone()));
            }
        }
        Ok(templates)
    }
}
