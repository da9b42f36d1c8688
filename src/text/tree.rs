//! Tokens to a syntax tree, by operator precedence on an explicit stack.

use alloc::vec::Vec;

use num_bigint::BigInt;
use num_traits::One;

use super::error::Span;
use super::lexer::{Bracket, Call, Lexer, Operator, Symbol, Token};
use crate::limits::{MAX_GENERATORS, MAX_LENGTH, MAX_NESTING};
use crate::{Error, Result};

/// A node of a tree that is stored in postfix order: each node follows its operands.
pub(super) struct Node {
    pub(super) form: Form,
    pub(super) kind: Kind,
    pub(super) span: Span,
    /// The index of the first node of this subtree.
    pub(super) first: usize,
}

pub(super) enum Form {
    Integer(BigInt),
    Symbol(Symbol),
    Negation,
    Binary(Operator),
    /// An ideal with that many generators.
    Ideal(usize),
    Divisor,
    Residue,
}

/// What a subtree is made of. A product has the greater kind of its factors.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    Integer,
    Function,
    /// Ideals, places and divisors.
    Places,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    Equation,
    Sum,
    /// The sign of `-2*x`, which covers the product.
    Sign,
    Product,
    /// The sign of `x/-2*y` or `x^-2*y`, which does not.
    FactorSign,
    Power,
}

/// What waits for operands.
enum Pending {
    Negation(Precedence, Span),
    Binary(Precedence, Operator),
    Group(Group),
}

struct Group {
    bracket: Bracket,
    call: Option<Call>,
    span: Span,
    members: usize,
}

struct Parser<'a> {
    text: &'a str,
    lexer: Lexer<'a>,
    nodes: Vec<Node>,
    pending: Vec<Pending>,
    depth: usize,
}

/// The nodes of a text. The last is the root.
pub(super) fn parse(text: &str) -> Result<Vec<Node>> {
    if text.len() > MAX_LENGTH {
        let cause = Error::TooLarge { what: "the length of the text", limit: MAX_LENGTH };
        return Err(Span { start: 0, end: text.len() }.blame(text, cause));
    }
    let lexer = Lexer::new(text);
    let mut parser = Parser { text, lexer, nodes: Vec::new(), pending: Vec::new(), depth: 0 };
    let mut has_operand = false;
    loop {
        let (token, span) = parser.lexer.next()?;
        has_operand = match token {
            Token::End if has_operand => return parser.finish(),
            _ if has_operand => parser.after_operand(token, span)?,
            _ => parser.before_operand(token, span)?,
        };
    }
}

impl Parser<'_> {
    /// Takes a token where an operand must begin, and tells whether one is now complete.
    fn before_operand(&mut self, token: Token, span: Span) -> Result<bool> {
        match token {
            Token::Integer(n) => self.push(Form::Integer(n.into()), span),
            Token::Symbol(symbol) => self.push(Form::Symbol(symbol), span),
            Token::Operator(Operator::Plus) => return Ok(false),
            Token::Operator(Operator::Minus) => {
                let tight = self.precedence() >= Some(Precedence::Product);
                let precedence = if tight { Precedence::FactorSign } else { Precedence::Sign };
                self.pending.push(Pending::Negation(precedence, span));
                return Ok(false);
            }
            Token::Open(bracket) => {
                return self.open(Group { bracket, call: None, span, members: 1 });
            }
            Token::Call(call) => return self.open_argument(call, span, 1),
            Token::End if self.nodes.is_empty() && self.pending.is_empty() => {
                return span.refuse(self.text, "the text is empty");
            }
            Token::End => return span.refuse(self.text, "the text ends early: add the last term"),
            _ => {
                return span.refuse(self.text, "a number, a variable or a bracket is missing here");
            }
        }
        Ok(true)
    }

    /// Takes a token that follows an operand, and tells whether one is still complete.
    fn after_operand(&mut self, token: Token, span: Span) -> Result<bool> {
        match token {
            Token::Operator(operator) => self.operator(operator),
            Token::Superscript(exponent) => {
                self.push(Form::Integer(exponent), span);
                self.push(Form::Binary(Operator::Power), span);
                return Ok(true);
            }
            Token::Comma => self.comma(span)?,
            Token::Close(bracket) => return self.close(bracket, span),
            Token::Integer(_) => {
                return span.refuse(self.text, "an operator is missing: put ^, * or + before this");
            }
            _ => {
                self.implicit_product(span)?;
                return self.before_operand(token, span);
            }
        }
        Ok(false)
    }

    fn operator(&mut self, operator: Operator) {
        let precedence = match operator {
            Operator::Equals => Precedence::Equation,
            Operator::Plus | Operator::Minus => Precedence::Sum,
            Operator::Times | Operator::Over => Precedence::Product,
            Operator::Power => Precedence::Power,
        };
        // Powers associate to the right, as in Sage, Magma, GP and Python.
        if operator != Operator::Power {
            self.reduce(precedence);
        }
        self.pending.push(Pending::Binary(precedence, operator));
    }

    fn implicit_product(&mut self, span: Span) -> Result<()> {
        self.reduce(Precedence::FactorSign);
        if let Some(Pending::Binary(_, Operator::Over)) = self.pending.last() {
            let advice = "this factor may or may not be in the denominator: add brackets or *";
            return span.refuse(self.text, advice);
        }
        let previous = self.nodes.last().map_or(0, |node| node.span.end);
        if self.text[previous..span.start].contains(['\n', '\r']) {
            return span.refuse(self.text, "an operator is missing at the line break before this");
        }
        self.operator(Operator::Times);
        Ok(())
    }

    fn open(&mut self, group: Group) -> Result<bool> {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            let cause = Error::TooLarge { what: "the nesting of brackets", limit: MAX_NESTING };
            return Err(group.span.blame(self.text, cause));
        }
        self.pending.push(Pending::Group(group));
        Ok(false)
    }

    fn open_argument(&mut self, call: Call, span: Span, members: usize) -> Result<bool> {
        let bracket = if call == Call::Fraction { Bracket::Curly } else { Bracket::Round };
        if self.lexer.next()?.0 != Token::Open(bracket) {
            return span.refuse(self.text, usage(call));
        }
        self.open(Group { bracket, call: Some(call), span, members })
    }

    fn comma(&mut self, span: Span) -> Result<()> {
        self.reduce(Precedence::Equation);
        match self.pending.last_mut() {
            Some(Pending::Group(group))
                if group.is_ideal() || group.call == Some(Call::Residue) =>
            {
                group.members += 1;
                if group.members > MAX_GENERATORS {
                    let (what, limit) = ("the number of generators", MAX_GENERATORS);
                    return Err(span.blame(self.text, Error::TooLarge { what, limit }));
                }
                Ok(())
            }
            _ => span.refuse(self.text, "commas separate the generators of an ideal: write <f, g>"),
        }
    }

    fn close(&mut self, bracket: Bracket, span: Span) -> Result<bool> {
        self.reduce(Precedence::Equation);
        let group = match self.pending.pop() {
            Some(Pending::Group(group)) if group.bracket == bracket => group,
            Some(_) => return span.refuse(self.text, "this does not match the last open bracket"),
            None => return span.refuse(self.text, "this bracket was never opened"),
        };
        self.depth -= 1;
        let span = group.span.join(span);
        match (group.call, group.members) {
            (None, members) if group.is_ideal() => self.push(Form::Ideal(members), span),
            (None, _) => self.nodes.last_mut().into_iter().for_each(|node| node.span = span),
            (Some(Call::Divisor), _) => self.push(Form::Divisor, span),
            (Some(Call::Residue), 2) => self.push(Form::Residue, span),
            (Some(Call::Residue), _) => return span.refuse(self.text, usage(Call::Residue)),
            (Some(Call::Fraction), 1) => return self.open_argument(Call::Fraction, span, 2),
            (Some(Call::Fraction), _) => self.push(Form::Binary(Operator::Over), span),
        }
        Ok(true)
    }

    fn finish(mut self) -> Result<Vec<Node>> {
        self.reduce(Precedence::Equation);
        match self.pending.pop() {
            Some(Pending::Group(group)) => {
                group.span.refuse(self.text, "this bracket is not closed")
            }
            _ => Ok(self.nodes),
        }
    }

    /// Applies the waiting operators that bind at least as tightly as `floor`.
    fn reduce(&mut self, floor: Precedence) {
        while self.precedence() >= Some(floor) {
            match (self.pending.pop(), self.nodes.last()) {
                (Some(Pending::Negation(_, span)), _) => self.push(Form::Negation, span),
                (Some(Pending::Binary(_, operator)), Some(&Node { span, .. })) => {
                    self.push(Form::Binary(operator), span);
                }
                _ => {}
            }
        }
    }

    fn precedence(&self) -> Option<Precedence> {
        match self.pending.last()? {
            Pending::Negation(precedence, _) | Pending::Binary(precedence, _) => Some(*precedence),
            Pending::Group(_) => None,
        }
    }

    /// Adds a node over the last complete subtrees.
    fn push(&mut self, form: Form, mut span: Span) {
        let (operands, mut kind) = match form {
            Form::Integer(_) => (0, Kind::Integer),
            Form::Symbol(Symbol::Infinity(_) | Symbol::Canonical) => (0, Kind::Places),
            Form::Symbol(_) => (0, Kind::Function),
            Form::Negation => (1, Kind::Integer),
            Form::Binary(Operator::Over | Operator::Equals) | Form::Residue => (2, Kind::Function),
            Form::Binary(_) => (2, Kind::Integer),
            Form::Ideal(generators) => (generators, Kind::Places),
            Form::Divisor => (1, Kind::Places),
        };
        let mut first = self.nodes.len();
        for _ in 0..operands {
            let operand = &self.nodes[first - 1];
            (first, kind, span) = (operand.first, kind.max(operand.kind), span.join(operand.span));
        }
        self.nodes.push(Node { form, kind, span, first });
    }
}

impl Node {
    pub(super) fn is_one(&self) -> bool {
        matches!(&self.form, Form::Integer(n) if n.is_one())
    }
}

impl Group {
    fn is_ideal(&self) -> bool {
        matches!(self.bracket, Bracket::Angle | Bracket::Square)
    }
}

fn usage(call: Call) -> &'static str {
    match call {
        Call::Divisor => "write the divisor of a function as div(f)",
        Call::Residue => "write a residue as Mod(value, modulus)",
        Call::Fraction => "write a fraction as \\frac{numerator}{denominator}",
    }
}
