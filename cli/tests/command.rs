//! The binary, as a user runs it.
#![cfg(all(feature = "ark", feature = "gf3", feature = "gfp"))]

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};

const PAPER: &str = "--field 3^10 --curve 'y^3 - y + x^4 + a'";
const PRIME: &str = "<x, y - a^9 - a^8 + a^7 + a^6 + a^5 - a^4 - a^3>";
const SMALL: &str = "--field 3 --curve 'y^3 - y + x^4'";

struct Outcome {
    status: Option<i32>,
    stdout: String,
    stderr: String,
}

/// Starts a command line in which only single quotes are special.
fn start(line: &str) -> Child {
    let words = line.split('\'').enumerate().flat_map(|(i, part)| match i % 2 {
        0 => part.split_whitespace().collect(),
        _ => vec![part],
    });
    let mut command = Command::new(env!("CARGO_BIN_EXE_cubicff"));
    command.args(words).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.spawn().unwrap()
}

fn run(line: &str, input: &[u8]) -> Outcome {
    let mut child = start(line);
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.to_vec());
    std::thread::spawn(move || stdin.write_all(&input));
    let output = child.wait_with_output().unwrap();
    let [stdout, stderr] = [output.stdout, output.stderr].map(|s| String::from_utf8(s).unwrap());
    Outcome { status: output.status.code(), stdout, stderr }
}

fn text(line: &str) -> String {
    let outcome = run(line, b"");
    assert_eq!((outcome.status, &*outcome.stderr), (Some(0), ""), "{line}");
    outcome.stdout
}

fn records(stdout: &str) -> Vec<Value> {
    stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn answers(line: &str) -> Vec<Value> {
    records(&text(&format!("{line} --json")))
}

fn answer(line: &str) -> Value {
    answers(line).remove(0)
}

#[test]
fn the_papers_example_gives_the_square_on_both_backends() {
    let square = answer(&format!("ideal {PAPER} '{PRIME}^2'"));
    for backend in ["native", "ark"] {
        let class = answer(&format!("class {PAPER} --backend {backend} --steps '{PRIME}^6'"));
        assert_eq!((&class["basis"], &class["norm"]), (&square["basis"], &json!("x^2")));
        assert_eq!(class["steps"]["distinguished"], square["ideal"]);
    }
}

#[test]
fn printed_classes_are_valid_input() {
    for curve in
        [PAPER, "--field 3 --curve 'y^3 - x^4*y + 1 + x'", "--field 4 --curve 'y^3 + x^6 + x'"]
    {
        let class = answer(&format!("class {curve} '<x, y^2 + y>^1001'"));
        let shown = text(&format!("class {curve} '<x, y^2 + y>^1001'"));
        let shown = shown.lines().next().unwrap().trim_start_matches("class");
        let pasted = format!("class {curve} '{shown}' '{}'", class["class"].as_str().unwrap());
        assert_eq!(answers(&pasted), [class.clone(), class]);
    }
}

/// The Hermitian curve is maximal over GF(9): L = (1 + 3T)⁶, and its group is (Z/4)⁶.
#[test]
fn the_hermitian_curve_has_its_known_invariants() {
    let curve = "--field 9 --curve 'y^3 + y = x^4'";
    let zeta = answer(&format!("zeta {curve}"));
    assert_eq!(zeta["l_polynomial"], json!(["1", "18", "135", "540", "1215", "1458", "729"]));
    assert_eq!((&zeta["point_counts"][0], &zeta["p_rank"]), (&json!("28"), &json!(0)));
    assert_eq!(answer(&format!("class-number {curve}")), json!({"class_number": "4096"}));
    let group = answer(&format!("class-group {curve}"));
    assert_eq!(group["class_group"], json!(vec!["4"; 6]));
    let [first, second] = [0, 1].map(|i| group["generators"][i].as_str().unwrap());
    assert_eq!(answer(&format!("order {curve} '{first}'")), json!({"order": "4"}));
    let logs = answers(&format!("log {curve} '{first}' '({first})^-1' '{second}'"));
    assert_eq!(logs, [json!({"log": "3"}), json!({"log": null})]);
}

#[test]
fn units_generate_the_unit_ideal_and_generators_their_ideal() {
    let curve = "--field 7 --curve 'y^3 + x^6 + x + 1'";
    let ideal = |f: &Value| answer(&format!("ideal {curve} '<{}>'", f.as_str().unwrap()));
    let numbers = answer(&format!("regulator {curve}"));
    let number = |key: &str| numbers[key].as_str().unwrap().parse::<u64>().unwrap();
    assert_eq!(number("regulator") * number("ideal_class_number"), number("class_number"));
    for flag in ["", "--power-product"] {
        let units = answer(&format!("units {curve} {flag}"));
        assert_eq!([0, 1].map(|i| ideal(&units["units"][i])["norm"].clone()), ["1", "1"]);
        assert_eq!(units["power_products"][1].is_null(), flag.is_empty());
        let power = format!("<x, y + 1>^{}", number("ideal_class_number"));
        let principal = answer(&format!("principal {curve} {flag} '{power}'"));
        assert_eq!(ideal(&principal["generator"]), answer(&format!("ideal {curve} '{power}'")));
    }
    assert_eq!(answer(&format!("principal {SMALL} <x,y>"))["principal"], false);
}

#[test]
fn fields_may_be_spelled_in_many_ways() {
    let info = |field: &str| answer(&format!("info --field {field} --curve '-y^3 + y + x^4 + a'"));
    let expected = info("3^4");
    assert_eq!(expected["modulus"], "a^4 + 2*a^3 + 2");
    for field in ["81", "9^2", "3**4", "3⁴", "GF(3^4)", "GF(81)", "'GF(3, 4)'", "F_{3^4}"] {
        assert_eq!(info(field), expected, "{field}");
    }
    assert_eq!(info("'GF(3^2, 3)'")["field"], "3^6");
    assert_eq!(info("81 --modulus '-x^4 + x^3 + 1'"), expected);
    assert_eq!(info("9223372036854775783^2")["genus"], 3);
}

#[test]
fn arguments_may_begin_with_a_minus_or_come_from_a_file() {
    let spaces = answers(&format!("riemann-roch {SMALL} -inf '-2*inf + K + 9*inf'"));
    assert_eq!([&spaces[0]["dimension"], &spaces[1]["dimension"]], [0, 9]);
    let outcome = run(&format!("ideal {SMALL} @-"), b"<x,  # a comment\r\n y>^2");
    assert_eq!(outcome.stdout, text(&format!("ideal {SMALL} '<x, y>^2'")));
}

#[test]
fn refused_input_exits_with_1_and_names_the_cause() {
    let curve = "--curve 'y^3 - y + x^4 + x'";
    for (line, words) in [
        (format!("info --field 12 {curve}"), "12 is not a prime power"),
        (format!("info --field 1 {curve}"), "1 is not a prime power"),
        (format!("info --field 3215031751 {curve}"), "not a prime power"),
        (format!("info --field q {curve}"), "cannot read `q`"),
        (format!("info --field 3^99999999999 {curve}"), "too large"),
        (format!("info --field 3^2000 {curve}"), "between 1 and 1024"),
        (format!("info --field 2^127-1 {curve}"), "below 2^63"),
        (format!("info --field 9 --modulus a^2-1 {curve}"), "modulus is reducible"),
        (format!("info --field 25 --modulus a^3+a+1 {curve}"), "must have degree 2"),
        (format!("info --field 81 --backend ark {curve}"), "[1, 2, 3, 5, 10, 97]"),
        ("info --field 3 --curve 'y^2 = x^3 + x'".into(), "swap x and y"),
        ("info --field 3 --curve 'y^3 + b*y'".into(), "  y^3 + b*y\n        ^\n"),
        ("info --field 3 --curves no-such-file".into(), "cannot read no-such-file"),
        (format!("split {SMALL} x^2-1"), "irreducible"),
        (format!("split {SMALL} x^9999+x+2"), "to factor would exceed"),
        ("riemann-roch --field 3 --curve y^3-x^4*y+x+1 20000*inf1-2000*inf2".into(), "--dimension"),
        (format!("ideal {SMALL} <0>"), "zero ideal"),
        (format!("ideal {SMALL} <1/0>"), "division by zero"),
        ("class --field 7 --curve y^3+x^6+3 --steps <x>".into(), "totally ramified"),
        ("class-number --field 3^97 --curve y^3-x*y+x^4+a".into(), "--cost-limit"),
        (format!("class-number {PAPER} --cost-limit 1e3"), "limit of 1000"),
    ] {
        let outcome = run(&line, b"");
        assert_eq!((outcome.status, &*outcome.stdout), (Some(1), ""), "{line}");
        assert!(outcome.stderr.contains(words), "{line}: {}", outcome.stderr);
    }
}

#[test]
fn wrong_usage_exits_with_2() {
    for line in [
        "",
        "info --field 3",
        "info --field 3 --curve y --curves -",
        "class --field 3 --curves - <x>",
        "ideal --field 3 --curve y",
        "zeta --field 3 --curve y --threads 0",
        "zeta --field 3 --curve y --memory-limit lots",
    ] {
        assert_eq!(run(line, b"").status, Some(2), "{line}");
    }
}

#[test]
fn curve_files_are_read_in_any_encoding() {
    let file = "# GF(3)\ny³ − y + x⁴\n\ny^3 +\n  y^3 - y + x^5 # genus 4";
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{feff}{}\r\n", file.replace('\n', "\r\n"));
    let variants: [Vec<u8>; 6] = [
        file.into(),
        file.replace('\n', "\r").into(),
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(file, u16::to_le_bytes),
    ];
    for variant in variants {
        let outcome = run("info --field 3 --json --curves -", &variant);
        let summary = |r: &Value| json!([r["line"], r["genus"], r["error"].is_string()]);
        let found: Value = records(&outcome.stdout).iter().map(summary).collect();
        assert_eq!(found, json!([[2, 3, false], [4, null, true], [5, 4, false]]));
        assert_eq!(outcome.status, Some(1));
    }
}

#[test]
fn results_keep_the_order_of_the_file() {
    let degrees = || (0..1000).map(|i| 3 * (i * i % 41) + 1);
    let file: String = degrees().map(|n| format!("y^3 - y + x^{n}\n")).collect();
    let outcome = run("info --field 3 --json --threads 3 --curves -", file.as_bytes());
    let genera = records(&outcome.stdout).into_iter().map(|record| record["genus"].clone());
    assert!(genera.eq(degrees().map(|n| n - 1)));
}

#[test]
fn results_stream_and_a_closed_pipe_ends_the_command_quietly() {
    let mut child = start("info --field 3 --json --curves -");
    let (mut stdin, mut line) = (child.stdin.take().unwrap(), String::new());
    writeln!(stdin, "y^3 - y + x^4").unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut line).unwrap();
    assert_eq!(records(&line)[0]["genus"], 3);
    while writeln!(stdin, "y^3 - y + x^4").is_ok() {}
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &*output.stderr), (Some(0), &b""[..]));
}

#[test]
fn every_help_page_has_an_example_that_runs() {
    let overview = text("--help");
    let listed = overview.lines().skip_while(|line| *line != "Commands:").skip(1);
    let commands = listed.map_while(|line| line.split_whitespace().next());
    for command in commands.filter(|&command| command != "help").chain([""]) {
        let help = text(&format!("{command} --help")).replace("\\\n", "");
        let examples: Vec<_> = help.lines().filter_map(|l| l.strip_prefix("  cubicff ")).collect();
        assert!(!examples.is_empty(), "{command} has no example");
        for example in examples {
            assert!(example.starts_with(command) && !text(example).is_empty(), "{example}");
        }
    }
}

#[test]
fn the_manual_shows_true_output() {
    let manual = concat!(include_str!("../../README.md"), include_str!("../../docs/cli.md"));
    let manual = manual.replace("$ cargo run --release -- ", "$ cubicff ");
    let blocks = manual.split("```console").skip(1).map(|block| block.split("```").next().unwrap());
    let examples: Vec<&str> =
        blocks.flat_map(|block| block.split("\n$ cubicff ").skip(1)).collect();
    assert!(examples.len() > 10);
    for example in examples {
        let (line, expected) = example.split_once('\n').unwrap();
        let outcome = run(line, b"");
        assert_eq!((outcome.stdout + &outcome.stderr).trim_end(), expected.trim_end(), "{line}");
    }
}
