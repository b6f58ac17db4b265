//! The command, as a user runs it.
#![cfg(feature = "cli")]

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

const K4: &str = "a b\na c\na d\nb c\nb d\nc d\n";
const K33: &str = "a x\na y\na z\nb x\nb y\nb z\nc x\nc y\nc w\nw z\n";
/// K4, K5 and the octahedron.
const STREAM: &str = "C~\nD~{\nE}lw\n";

/// An empty working directory.
struct Shell(TempDir);

struct Run {
    code: i32,
    out: String,
    err: String,
}

impl Shell {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_onebend"));
        command.args(line.split_whitespace()).current_dir(&self.0);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    fn run(&self, line: &str, input: &str) -> Run {
        let mut child = self.command(line).spawn().unwrap();
        let mut stdin = child.stdin.take().unwrap();
        let output = std::thread::scope(|scope| {
            // A command that fails early does not read its input.
            scope.spawn(move || drop(stdin.write_all(input.as_bytes())));
            child.wait_with_output().unwrap()
        });
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Run { code: output.status.code().unwrap(), out, err }
    }

    fn ok(&self, line: &str, input: &str) -> String {
        let run = self.run(line, input);
        assert_eq!(run.code, 0, "{line}: {}", run.err);
        run.out
    }

    fn json(&self, line: &str, input: &str) -> Value {
        serde_json::from_str(&self.ok(&format!("{line} --to json"), input)).unwrap()
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn files(&self) -> Vec<String> {
        let mut names: Vec<_> = fs::read_dir(&self.0)
            .unwrap()
            .map(|file| file.unwrap().file_name().into_string().unwrap())
            .collect();
        names.sort();
        names
    }
}

#[test]
fn the_summary_gives_figures_beside_their_bounds() {
    let run = Shell::new().run("draw", &format!("{K4}a a\nb a\n"));
    let expected = "vertices   4\nedges      6\nmethod     credit\nbiarcs     0 (bound 0)\nbends      0\n\
                    points     4 of 6 on zigzag\npublished  10 (Felsner et al.), 14 (Löffler and Tóth)\n";
    assert_eq!((run.code, run.out.as_str()), (0, expected));
    assert_eq!(run.err, "note: standard input: dropped 1 loop and 1 repeated edge\n");
    assert!(Shell::new().ok("points 1000", "").contains("points     3326\n"));
}

#[test]
fn the_samples_are_drawn_saved_verified_and_shown_again() {
    let shell = Shell::new();
    for name in ["octahedron", "icosahedron", "goldner-harary"] {
        let sample =
            fs::read_to_string(format!("{}/examples/graphs/{name}.txt", env!("CARGO_MANIFEST_DIR"))).unwrap();
        assert_eq!(
            shell.ok("draw --points loffler-toth --method greedy --effort 0 -o a.json -o a.svg", &sample),
            ""
        );
        shell.ok("verify a.json", "");
        shell.ok("draw a.json -o b.json -o b.svg", "");
        assert!(shell.read("a.svg").contains("<svg"));
        assert_eq!([shell.read("a.json"), shell.read("a.svg")], [shell.read("b.json"), shell.read("b.svg")]);
        assert_eq!(
            shell.json("draw a.json --method quadrangulation", "")["diagram"]["method"],
            "quadrangulation"
        );
    }
    assert_eq!(shell.files(), ["a.json", "a.svg", "b.json", "b.svg"]);
}

#[test]
fn verify_says_no_to_a_damaged_drawing() {
    let shell = Shell::new();
    let mut document = shell.json("draw", K4);
    document["drawing"]["vertex_points"] = serde_json::json!([0, 1, 2, 4]);
    document["drawing"]["prefix"] = 5.into();
    let run = shell.run("verify", &document.to_string());
    assert!(run.code == 1 && run.err.contains("a -- c") && run.err.contains("b -- d"), "{}", run.err);
}

#[test]
fn a_non_planar_graph_exits_1_with_its_witness() {
    let shell = Shell::new();
    let run = shell.run("draw -o out.svg", K33);
    assert!(run.code == 1 && run.err.contains("K3,3 on {a, b, c} and {x, y, z}"), "{}", run.err);
    assert!(run.err.contains("z -- w -- c") && shell.files().is_empty());
    assert_eq!(shell.run("draw --witness -o out.svg", K33).code, 1);
    assert!(shell.read("out.svg").contains("<svg"));

    let large = shell.ok("generate grid 12000", "") + K33;
    assert!(shell.run("draw", &large).err.contains("add --witness"));
    assert!(shell.run("draw --witness", &large).err.contains("K3,3"));
}

#[test]
fn a_stream_gives_a_line_per_planar_graph_and_keeps_those_before_a_fault() {
    let shell = Shell::new();
    let run = shell.run("arcs --to json", STREAM);
    assert!(run.code == 1 && run.out.lines().count() == 2 && run.err.contains("graph 2: not planar"));
    assert_eq!(shell.json("draw --index 3 --size 10", STREAM)["drawing"]["point_set"]["n"], 10);
    let run = shell.run("draw -o out.json", "C~\nC~\nE?\n");
    assert!(run.code == 2 && run.err.contains("graph 3"), "{}", run.err);
    assert_eq!(shell.read("out.json").lines().count(), 2);
}

#[test]
fn bad_usage_exits_2_names_the_cause_and_touches_no_file() {
    let shell = Shell::new();
    shell.write("in.json", &shell.ok("draw --to json", K4));
    shell.write("old.svg", "keep");
    let saved = shell.read("in.json");
    for (line, input, cause) in [
        ("draw -o old.svg", STREAM, "--index"),
        ("draw --index 4", STREAM, "no graph 4"),
        ("draw in.json -o ./in.json", "", "never overwritten"),
        ("draw missing.txt -o old.svg", "", "missing.txt"),
        ("draw -o out.xyz", K4, "extension"),
        ("draw -o nowhere/out.svg", K4, "nowhere"),
        ("draw --size 3 -o old.svg", K4, "too small"),
        ("draw --outer a,b", K4, "three labels"),
        ("draw --outer a,b,q", K4, "\"q\""),
        ("draw --outer 0,1,4 --index 3", STREAM, "no embedding"),
        ("draw --method quadrangulation --points loffler-toth", K4, "down-up"),
        ("arcs --method quadrangulation --biarcs down-up", K4, "down-up"),
        ("arcs --timeout 1", K4, "only the method exact"),
        ("arcs --method exact --timeout=-1", K4, "seconds"),
        ("points 99999999999", "", "limit"),
        ("generate cube 8", "", "no size"),
        ("generate wheel", "", "at least 4"),
        ("generate tree 5 --count 2 --to gml", "", "sparse6"),
        ("survey --above size=3", STREAM, "biarcs=N"),
        ("merge in.json", "", "not a survey summary"),
    ] {
        let run = shell.run(line, input);
        assert!(run.code == 2 && run.err.contains(cause), "{line}: {}", run.err);
    }
    assert_eq!(
        (shell.files(), shell.read("old.svg"), shell.read("in.json")),
        (vec!["in.json".into(), "old.svg".into()], "keep".into(), saved)
    );
}

#[test]
fn redirected_input_is_not_overwritten_either() {
    let shell = Shell::new();
    shell.write("in.json", K4);
    let file = fs::File::open(shell.0.path().join("in.json")).unwrap();
    assert_eq!(shell.command("draw -o in.json").stdin(file).output().unwrap().status.code(), Some(2));
    assert_eq!(shell.read("in.json"), K4);
}

#[test]
fn a_closed_pipe_is_quiet() {
    let mut child = Shell::new().command("generate path 200000").current_dir(".").spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn a_survey_writes_rows_filters_and_merges() {
    let shell = Shell::new();
    let report = shell.ok("survey -o rows.csv -o rows.jsonl -o plot.svg", STREAM);
    assert!(report.starts_with("3 graphs") && report.contains("n = 5: 1 graph, 1 not planar"), "{report}");
    assert_eq!(
        shell.read("rows.csv").lines().collect::<Vec<_>>()[1..3],
        ["1,4,6,true,0,,,0,4,C~", "2,5,10,false,,,,,,D~{"]
    );
    let last: Value = serde_json::from_str(shell.read("rows.jsonl").lines().last().unwrap()).unwrap();
    assert_eq!((&last["vertices"], &last["graph6"]), (&6.into(), &"E}lw".into()));
    assert!(shell.read("plot.svg").contains("n = 6"));
    assert_eq!(shell.ok("survey --kleetope --above biarcs=1", STREAM), "E}lw\n");

    let shards = [0, 50].map(|seed| shell.ok(&format!("generate stacked 15 --seed {seed} --count 50"), ""));
    shell.ok("survey -o 0.json --threads 1", &shards[0]);
    shell.ok("survey -o 1.json --threads 3", &shards[1]);
    assert_eq!(shell.ok("merge 1.json 0.json --to json", ""), shell.ok("survey --to json", &shards.concat()));
}

#[cfg(feature = "exact")]
#[test]
fn exact_reports_what_it_proved() {
    let shell = Shell::new();
    let graph = shell.ok("generate goldner-harary", "");
    let diagram = &shell.json("draw --method exact", &graph)["diagram"];
    assert_eq!(
        [&diagram["biarcs"], &diagram["lower_bound"], &diagram["optimal"]],
        [&Value::from(1), &1.into(), &true.into()]
    );
    assert!(
        shell
            .ok("arcs --method exact --to cnf", &graph)
            .starts_with("c onebend, face model: an arc diagram with at most 0 ")
    );
    let hard = shell.ok("generate stacked 400", "");
    assert_eq!(shell.json("arcs --method exact --timeout 0.05", &hard)["diagram"]["optimal"], false);
}

#[cfg(all(feature = "exact", target_os = "linux"))]
#[test]
fn ctrl_c_makes_exact_return_its_best_diagram() {
    let shell = Shell::new();
    shell.ok("generate stacked 900 -o hard.txt", "");
    let child = shell.command("arcs hard.txt --method exact --timeout 100 --to json").spawn().unwrap();
    let catches_sigint = || {
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        let mask = status.lines().find_map(|line| line.strip_prefix("SigCgt:")).unwrap();
        u64::from_str_radix(mask.trim(), 16).unwrap() & 2 != 0
    };
    assert!(
        (0..6000).any(|_| (std::thread::sleep(std::time::Duration::from_millis(10)), catches_sigint()).1)
    );
    assert!(
        Command::new("sh").arg("-c").arg(format!("kill -INT {}", child.id())).status().unwrap().success()
    );
    let output = child.wait_with_output().unwrap();
    let document = String::from_utf8(output.stdout).unwrap();
    assert!(output.status.success() && document.contains("\"optimal\":false"));
    shell.ok("verify", &document);
}

#[test]
fn help_completions_and_manual_know_the_commands() {
    let shell = Shell::new();
    for command in ["draw", "arcs", "points", "verify", "generate", "survey", "merge"] {
        assert!(shell.ok(&format!("{command} --help"), "").contains("Example"));
        assert!(shell.ok(&format!("man {command}"), "").contains(&format!(".TH onebend-{command} 1")));
    }
    assert!(shell.ok("completions bash", "").contains("loffler-toth"));
}

#[test]
#[cfg(target_os = "linux")]
fn an_endless_graph_under_a_memory_cap_is_an_error() {
    // Long names fill the memory well before the limit on vertices.
    let script = r#"seq -f '%01000.0f 1' inf | (ulimit -v 262144; exec "$0" draw --threads 1)"#;
    let output = Command::new("sh").args(["-c", script, env!("CARGO_BIN_EXE_onebend")]).output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(2), "{message}");
    assert!(message.contains(", line ") && message.contains("does not fit in the memory"), "{message}");
}
