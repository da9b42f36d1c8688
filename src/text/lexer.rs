//! Characters to tokens. Every way to spell a symbol is listed here.

use alloc::vec::Vec;

use num_bigint::{BigInt, BigUint};
use num_traits::Pow;

use super::error::Span;
use crate::limits::MAX_DIGITS;
use crate::{Error, Result};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Integer(BigUint),
    Superscript(BigInt),
    Symbol(Symbol),
    Operator(Operator),
    Open(Bracket),
    Close(Bracket),
    Call(Call),
    Comma,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Symbol {
    X,
    Y,
    /// Sage's name for it, such as `z10`, states the degree of the field.
    Generator(Option<usize>),
    Rho,
    Omega,
    /// An infinite place, numbered from 1.
    Infinity(Option<usize>),
    Canonical,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operator {
    Equals,
    Plus,
    Minus,
    Times,
    Over,
    Power,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bracket {
    Round,
    Curly,
    Square,
    Angle,
}

/// A name that takes arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Call {
    /// `div(f)`.
    Divisor,
    /// GP's `Mod(2, 3)`.
    Residue,
    /// LaTeX's `\frac{1}{x}`.
    Fraction,
}

/// Each token's spellings. The first match wins, so a spelling precedes its own prefixes.
static SPELLINGS: [(&[&str], Token); 25] = [
    (&["x", "X", "𝑥"], Token::Symbol(Symbol::X)),
    (&["**", "^"], Token::Operator(Operator::Power)),
    (&["*", "·", "⋅", "×", "∗", "\\cdot", "\\times"], Token::Operator(Operator::Times)),
    (&["+"], Token::Operator(Operator::Plus)),
    (&["alpha", "a", "α", "\\alpha", "$.1", "𝑎", "𝛼"], Token::Symbol(Symbol::Generator(None))),
    (&["y", "Y", "T", "𝑦", "𝑇"], Token::Symbol(Symbol::Y)),
    (&["-", "−", "–", "‐", "‑"], Token::Operator(Operator::Minus)),
    (&["("], Token::Open(Bracket::Round)),
    (&[")"], Token::Close(Bracket::Round)),
    (&["/", "∕", "⁄", "÷"], Token::Operator(Operator::Over)),
    (&["==", "="], Token::Operator(Operator::Equals)),
    (&[","], Token::Comma),
    (&["<", "⟨", "\u{2329}", "\u{3008}", "\\langle"], Token::Open(Bracket::Angle)),
    (&[">", "⟩", "\u{232a}", "\u{3009}", "\\rangle"], Token::Close(Bracket::Angle)),
    (&["["], Token::Open(Bracket::Square)),
    (&["]"], Token::Close(Bracket::Square)),
    (&["{"], Token::Open(Bracket::Curly)),
    (&["}"], Token::Close(Bracket::Curly)),
    (&["rho", "ρ", "\\rho"], Token::Symbol(Symbol::Rho)),
    (&["omega", "ω", "\\omega"], Token::Symbol(Symbol::Omega)),
    (&["infinity", "infty", "inf", "∞", "\\infty"], Token::Symbol(Symbol::Infinity(None))),
    (&["K"], Token::Symbol(Symbol::Canonical)),
    (&["div"], Token::Call(Call::Divisor)),
    (&["Mod"], Token::Call(Call::Residue)),
    (&["\\frac", "\\dfrac", "\\tfrac"], Token::Call(Call::Fraction)),
];

/// Typesetting that means nothing.
const IGNORED: [&str; 10] =
    ["\\left", "\\right", "\\,", "\\;", "\\!", "\\ ", "\\\\", "$", "\u{feff}", "\u{200b}"];

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

pub(super) struct Lexer<'a> {
    text: &'a str,
    position: usize,
    /// How x and y were first spelled. In `y^3 + T`, the T is surely not meant as y.
    spellings: [Option<&'a str>; 2],
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, position: 0, spellings: [None; 2] }
    }

    pub(super) fn next(&mut self) -> Result<(Token, Span)> {
        loop {
            self.position = self.text.len() - self.rest().trim_start().len();
            let start = self.position;
            let token = self.token();
            let span = Span { start, end: self.position };
            if let Some(token) = token.map_err(|cause| span.blame(self.text, cause))? {
                return Ok((token, span));
            }
        }
    }

    /// The next token, or `None` after something that is ignored.
    fn token(&mut self) -> Result<Option<Token>> {
        let Some(first) = self.rest().chars().next() else { return Ok(Some(Token::End)) };
        if first.is_ascii_digit() {
            return Ok(Some(Token::Integer(self.integer(decimal_digit)?)));
        }
        for (spellings, token) in &SPELLINGS {
            if let Some(spelling) = spellings.iter().find(|spelling| self.take(spelling)) {
                return self.complete(token, spelling).map(Some);
            }
        }
        if IGNORED.iter().any(|spelling| self.take(spelling)) {
            return Ok(None);
        }
        let negative = self.take("⁻");
        if self.rest().starts_with(SUPERSCRIPTS) {
            let exponent = BigInt::from(self.integer(superscript_digit)?);
            return Ok(Some(Token::Superscript(if negative { -exponent } else { exponent })));
        }
        if negative {
            return Err(Error::Syntax("this exponent has no digits"));
        }
        self.position += first.len_utf8();
        if first == 'z'
            && let Some(degree) = self.subscript()
        {
            return Ok(Some(Token::Symbol(Symbol::Generator(Some(degree)))));
        }
        let closes = self.rest().trim_start().trim_start_matches('$').trim_start().is_empty();
        Err(Error::Syntax(match first {
            ';' | '.' if closes => return Ok(Some(Token::End)),
            ';' => "a semicolon may only close the text: give one expression at a time",
            '.' => {
                "there are no decimals in a finite field: write a fraction, or a for its generator"
            }
            char::REPLACEMENT_CHARACTER => "this character is damaged: save the text as UTF-8",
            _ if first.is_alphabetic() || first == '\\' => {
                let rest = self.rest().trim_start_matches(char::is_alphabetic);
                self.position = self.text.len() - rest.len();
                "unknown symbol: the variables are x and y, and the field's generator is a"
            }
            _ => "unknown character: the operators are + - * / ^, and an ideal is written <f, g>",
        }))
    }

    /// Checks a token that has just been read, and reads its number if it takes one.
    fn complete(&mut self, token: &Token, spelling: &'a str) -> Result<Token> {
        match token {
            Token::Symbol(Symbol::Infinity(_)) => {
                return Ok(Token::Symbol(Symbol::Infinity(self.subscript())));
            }
            Token::Symbol(symbol @ (Symbol::X | Symbol::Y)) => {
                let first = &mut self.spellings[usize::from(*symbol == Symbol::Y)];
                if *first.get_or_insert(spelling) != spelling {
                    return Err(Error::Syntax(
                        "X stands for x, and Y and T for y, but one text may use only one letter \
                         for each: write it in x and y",
                    ));
                }
            }
            _ => {}
        }
        Ok(token.clone())
    }

    /// The 10 of `z10`, `z_10` or `z_{10}`.
    fn subscript(&mut self) -> Option<usize> {
        let (rest, close) = match self.rest().strip_prefix("_{") {
            Some(rest) => (rest, "}"),
            None => (self.rest().strip_prefix('_').unwrap_or(self.rest()), ""),
        };
        let (digits, rest) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
        let number = digits.parse().ok()?;
        self.position = self.text.len() - rest.strip_prefix(close)?.len();
        Some(number)
    }

    fn integer(&mut self, digit: fn(char) -> Option<u8>) -> Result<BigUint> {
        let mut digits = Vec::new();
        while let Some(c) = self.rest().chars().next() {
            if let Some(value) = digit(c) {
                self.position += c.len_utf8();
                digits.push(value);
            } else if !(self.take("\\\n") || self.take("\\\r\n")) {
                // Magma breaks long integers with a backslash.
                break;
            }
            if digits.len() > MAX_DIGITS {
                return Err(too_many_digits());
            }
        }
        Ok(from_digits(&digits))
    }

    fn take(&mut self, prefix: &str) -> bool {
        let found = self.rest().starts_with(prefix);
        self.position += if found { prefix.len() } else { 0 };
        found
    }

    fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }
}

pub(super) fn too_many_digits() -> Error {
    Error::TooLarge { what: "the number of digits", limit: MAX_DIGITS }
}

fn decimal_digit(c: char) -> Option<u8> {
    c.to_digit(10).map(|digit| digit as u8)
}

fn superscript_digit(c: char) -> Option<u8> {
    SUPERSCRIPTS.iter().position(|&s| s == c).map(|digit| digit as u8)
}

/// By halves, since digit by digit takes quadratic time.
fn from_digits(digits: &[u8]) -> BigUint {
    if digits.len() <= 2000 {
        return BigUint::from_radix_be(digits, 10).unwrap_or_default();
    }
    let (high, low) = digits.split_at(digits.len() / 2);
    from_digits(high) * Pow::pow(BigUint::from(10_u8), low.len()) + from_digits(low)
}
