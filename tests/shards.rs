//! `survey --shard`, `survey --all` and `merge`: a survey knows when it is whole.
#![cfg(feature = "cli")]

mod shell;

use shell::{STREAM, Shell};

/// Writes `0.json`, `1.json` and so on for the shards of a survey.
fn survey_shards(shell: &Shell, flags: &str, count: usize, input: &str) {
    for k in 0..count {
        let report = shell.ok(&format!("survey {flags} --shard {k}/{count} -o {k}.json"), input);
        assert_eq!(report.starts_with(&format!("PARTIAL: this is shard {k}/{count}")), count > 1, "{report}");
        assert_eq!(report.contains("universal"), count == 1 && flags.contains("--on"), "{report}");
    }
}

#[test]
fn merge_names_a_missing_or_doubled_shard_and_writes_nothing() {
    for flags in ["", "--on grid:4x4"] {
        let shell = Shell::new();
        survey_shards(&shell, flags, 4, STREAM);
        shell.write("copy.json", &shell.read("1.json"));
        shell.ok(&format!("survey {flags} --shard 2/3 -o thirds.json"), STREAM);
        shell.ok(&format!("survey {flags} -o plain.json"), STREAM);
        for (files, words) in [
            ("0.json 1.json 3.json", "shard 2/4 is missing"),
            ("0.json 1.json plain.json 3.json", "shard 2/4 is missing"),
            ("2.json", "shards 0/4, 1/4 and 3/4 are missing"),
            ("0.json 1.json 2.json 3.json copy.json", "copy.json: shard 1/4 is doubled"),
            ("--partial 1.json copy.json", "shard 1/4 is doubled"),
            ("0.json 1.json thirds.json 3.json", "shards of 3 do not merge with shards of 4"),
        ] {
            shell.fails(&format!("merge {files} -o merged.json"), "", 2, words);
        }
        assert!(!shell.files().contains(&"merged.json".into()));
        let whole = shell.ok(&format!("survey {flags} --to json"), &STREAM.repeat(5));
        assert_eq!(shell.ok("merge plain.json 3.json 1.json 0.json 2.json --to json", ""), whole);
    }
}

#[test]
fn long_runs_of_missing_shards_are_named_by_their_ends() {
    let shell = Shell::new();
    shell.ok("survey --shard 1/4000000000 -o 1.json", STREAM);
    shell.fails("merge 1.json", "", 2, "0/4000000000 and 2/4000000000 to 3999999999/4000000000 are missing");
}

#[test]
fn a_partial_merge_says_so_and_merges_further() {
    for (flags, code) in [("--all 8", 0), ("--all 8 --on grid:5x5", 2)] {
        let shell = Shell::new();
        survey_shards(&shell, flags, 3, "");
        assert_eq!(shell.run("merge --partial 0.json 2.json -o part.json", "").code, code);
        let again = shell.run("merge --partial part.json", "");
        assert!(again.out.starts_with("PARTIAL: shard 1/3 is missing\n"), "{}", again.out);
        assert!(!again.out.contains("verdict: yes"), "{}", again.out);
        assert_eq!(shell.run("merge --partial 0.json", "").code, code);
        shell.fails("merge part.json", "", 2, "shard 1/3 is missing");
        shell.fails("merge part.json 1.json 2.json", "", 2, "shard 2/3 is doubled");
        let whole = shell.ok(&format!("survey {flags} --to json"), "");
        assert_eq!(shell.ok("merge 1.json part.json --to json", ""), whole);
        assert_eq!(shell.ok("merge --partial 1.json part.json --to json", ""), whole);

        // The releases that know no shards read only the first format.
        assert!(whole.contains("survey/1\""));
        assert!(["0.json", "part.json"].iter().all(|file| shell.read(file).contains("survey/2\"")));
    }
}

#[test]
fn results_depend_on_neither_shards_nor_threads() {
    let shell = Shell::new();
    for flags in ["--all 10", "--all 7 --kleetope", "--all 7 --on grid:5x5"] {
        let whole = shell.ok(&format!("survey {flags} --threads 3 --to json"), "");
        // With seven shards of five graphs, some are empty.
        for count in [1, 2, 7] {
            survey_shards(&shell, &format!("{flags} --threads 1"), count, "");
            let files: Vec<_> = (0..count).map(|k| format!("{k}.json")).collect();
            assert_eq!(shell.ok(&format!("merge {} --to json", files.join(" ")), ""), whole, "{flags}");
        }
    }
    let piped = shell.ok("survey --to csv", &shell.ok("generate triangulations 10", ""));
    assert_eq!(shell.ok("survey --all 10 --to csv", ""), piped);
}

#[test]
fn only_a_whole_survey_of_all_triangulations_says_universal() {
    let shell = Shell::new();
    let on = "--on grid:5x5";
    assert!(shell.ok(&format!("survey --all 7 {on} -o 7.json"), "").contains("universal for 7 vertices"));
    survey_shards(&shell, &format!("--all 8 {on}"), 2, "");
    shell.ok("merge 0.json 1.json -o 8.json", "");
    for files in ["0.json 1.json", "8.json", "7.json 8.json"] {
        assert!(shell.ok(&format!("merge {files}"), "").contains("universal for 8 vertices"), "{files}");
    }

    let graphs = shell.ok("generate triangulations 8 --shard 1/2", "");
    assert!(!shell.ok(&format!("survey {on} -o plain.json"), &graphs).contains("universal"));
    shell.ok(&format!("survey {on} --shard 1/2 -o piped.json"), &graphs);
    shell.ok(&format!("survey --all 7 {on} --shard 1/2 -o smaller.json"), "");
    shell.write("copy.json", &shell.read("8.json"));
    for files in
        ["0.json piped.json", "0.json smaller.json", "0.json 8.json", "8.json copy.json", "plain.json 8.json"]
    {
        shell.fails(&format!("merge --partial {files}"), "", 2, "one summary is from `--all");
    }
    for (fits, words) in [(6, "it has 13 graphs, which are not the triangulations"), (15, "impossible")] {
        shell.write("edited.json", &shell.read("1.json").replace("\"fits\":7", &format!("\"fits\":{fits}")));
        shell.fails("merge 0.json edited.json", "", 2, words);
    }

    let too_small = shell.run("survey --all 9 --on grid:5x5 --straight", "");
    assert!(too_small.code == 1 && !too_small.out.contains("universal"), "{}", too_small.out);
}

#[test]
fn a_bare_name_takes_the_set_for_each_size() {
    let shell = Shell::new();
    for name in ["smallest", "readable"] {
        let report = shell.ok(&format!("survey --all 8 --on {name} -o bare.json"), "");
        assert!(report.contains("universal for 8 vertices"), "{report}");
        assert_eq!(shell.ok(&format!("survey --all 8 --on {name}:8 --to json"), ""), shell.read("bare.json"));

        let graphs = format!("?\n@\n{STREAM}{}", shell.ok("generate stacked 14 --to graph6", ""));
        let report = shell.ok(&format!("survey --on {name} -o {name}.json"), &graphs);
        assert!(report.starts_with(&format!("6 graphs on the {name} sets")), "{report}");
        assert_eq!(shell.ok(&format!("merge {name}.json"), ""), report);
        shell.fails(&format!("survey --all 15 --on {name}"), "", 2, "zigzag");
        let too_large = format!("C~\n{}", shell.ok("generate path 15 --to graph6", ""));
        shell.fails(&format!("survey --on {name}"), &too_large, 2, &format!("graph 2: the {name} sets end"));
    }
    shell.fails("merge smallest.json readable.json", "", 2, "their points differ");
    shell.write("edited.json", &shell.read("smallest.json").replace("\"14\":{", "\"15\":{"));
    shell.fails("merge edited.json", "", 2, "impossible");
}

#[test]
fn a_clearance_is_part_of_the_question() {
    let shell = Shell::new();
    let survey = "survey --all 6 --on readable";
    assert!(shell.ok(&format!("{survey} --clearance 20% -o clear.json"), "").contains("a clearance of 20%"));
    shell.ok("survey --on readable:6 -o plain.json", "C~\n");
    shell.fails("merge clear.json plain.json", "", 2, "their clearances differ");
    let tight = shell.run(&format!("{survey} --clearance 90% --timeout 1"), "");
    assert!(tight.code == 2 && tight.out.contains("no drawing with that clearance"), "{}", tight.out);
}

#[test]
fn sizes_and_shards_that_cannot_be_are_refused() {
    let shell = Shell::new();
    for (flags, words) in [
        ("--shard 4/4", "count from 0"),
        ("--shard 4", "K/M"),
        ("--all 2", "at least 3"),
        ("--all 99", "the limit is 32"),
        ("--all 8 graphs.g6", "cannot be used with"),
    ] {
        shell.fails(&format!("survey {flags}"), "", 2, words);
    }
    survey_shards(&shell, "", 2, STREAM);
    shell.write("1.json", &shell.read("1.json").replace("[1]", "[2]"));
    shell.fails("merge 0.json 1.json", "", 2, "its shards are impossible");
}

#[cfg(target_os = "linux")]
#[test]
fn ctrl_c_leaves_a_survey_of_all_incomplete() {
    let shell = Shell::new();
    let child = shell.command("survey --all 20 --effort 0 --threads 1 -o summary.json").spawn().unwrap();
    shell::interrupt(&child, 100);
    assert!(child.wait_with_output().unwrap().stdout.starts_with(b"INCOMPLETE"));
    shell.fails("merge --partial summary.json", "", 2, "incomplete");
}
