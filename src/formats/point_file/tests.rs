use std::io::Cursor;

use crate::custom::Points;

fn read(text: impl Into<Vec<u8>>) -> Result<Points, String> {
    Points::read(Cursor::new(text.into()), "file").map_err(|error| error.to_string())
}

#[test]
fn every_form_gives_the_same_points() {
    let expected = [["0", "3"], ["-3/2", "2"], ["10", "1/4"]];
    for text in [
        "0 3\n-1.5 2\n10 0.25",
        "# by hand\n\n  0\t3 # first\r\n-3/2 \t 2\r\n10 1/4\t\r\n",
        "3\n0 3\n-1.5 2\n10 .25\n",
        "0.0e+00 3.000e+00\n-1.5e+00 2e0\n1.0e+01 2.5e-01\n",
        "\u{feff}x,y\n0,3\n-1.5, 2\n\"10\",\"0.25\"\n,\n",
        "My 3 points\n\nlon,lat\n0,3\n-1.5,2\n10,0.25\n",
        "sep=;\nY;X;name\n3;0;a\n2;-1,5;\n0,25;10;c\n",
        "0 3\n-1,5 2\n10 0,25\n",
        ",0,3\n,-1.5,2\n,10,0.25\n",
        ",x,y\n0,0,3\n1,-1.5,2\n2,10,0.25\n",
        ",0,1\n0,0,3\n1,-1.5,2\n2,10,0.25\n",
        "\"x\" \"y\"\n\"1\" 0 3\n\"2\" -1.5 2\n\"3\" 10 0.25\n",
        "[[0, 3], [-1.5, 2], [\"10\", \"1/4\"]]",
        "P = [(0, 3),  # first\n     (-3/2, 2),\n     (10, 1/4),\n]\n",
        "```python\n[(0, 3), (-1.5, 2), (10, 0.25)]\n```\n",
        "(0, 3)\n(-1.5, 2)\n(10, 0.25)\n",
        "{{0, 3}, {-3/2, 2}, {10, 1/4}}",
        "array([[ 0.  ,  3.  ],\n       [-1.5 ,  2.  ],\n       [10.  ,  0.25]])",
        "[[ 0.    3.  ]\n [-1.5   2.  ]\n [10.    0.25]]",
        "[(0, np.int64(3)), (Fraction(-3, 2), 2), (np.float64(10.0), Decimal('0.25'))]",
        "{\"name\": \"points\",\n \"points\": [[0, 3], [-1.5, 2], [10, 0.25]], \"other\": [[1, 1]]}",
    ] {
        assert_eq!(
            read(text).unwrap_or_else(|error| panic!("{text}: {error}")).to_strings(),
            expected,
            "{text}"
        );
    }
    let utf16: Vec<u8> =
        "\u{feff}0\t3\r\n−1,5\t2\r\n10\t0,25\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(read(utf16).unwrap().to_strings(), expected);
}

#[test]
fn a_fault_is_named_with_its_line() {
    for (text, message) in [
        ("", "file: there is no point"),
        ("x y\n", "file: there is no point"),
        ("[]", "file: there is no point"),
        ("0 0\n1 1/2\n\n1.0 0.5\n", "line 4: the point (1, 1/2) is repeated: it is first on line 2"),
        ("0 0\n1\n2 2\n", "line 2: this row has 1 value,"),
        ("0 0\n1 2 3\n", "line 2: this row has 3 values"),
        ("0,0\n1,,3\n", "line 2: this row has 2 values"),
        (",0,0\n1,2,3\n", "line 2: this row has 3 values"),
        ("x y w\n0 0 1\n2 1\n", "line 3: this row has 2 values"),
        ("0 0 0\n2 2 3\n", "name them x and y"),
        ("x y\n5 0 0\n1 2 3\n", "line 2: this row has 3 values under 2 names"),
        ("x,y,z\n0,0,0\n", "line 1: the header must name one x, one y and no z"),
        ("5\n0 0\n1 1\n", "line 1: this row has 1 value"),
        ("O 1\n2 3\n", "line 1: \"O 1\" could be damaged data"),
        ("0 0\nnan nan\n", "line 2: \"nan\" is not"),
        ("1 200;3\n", "\"1 200\" is not"),
        ("0 1/0\n", "divides by zero"),
        ("1,234;5\n", "could be a decimal mark or group thousands"),
        ("1,5;2.5\n", "could be a decimal mark"),
        ("[(0, 0),\n (1, 2, 3)]", "line 2: a point is one x and one y, and not 3"),
        ("[(0, 0), (1,)]", "and not 1 values"),
        ("[(0, 0), (1, 2)", "may be cut short"),
        ("[(0, 0), (1, 2]]", "closes nothing"),
        ("[[0 0]\n ...\n [1 2]]", "line 2: \"...\" is not"),
        ("[(0, 0), (1, 2)]\n[(3, 3), (4, 5)]", "several sets"),
        ("[(Rational(1, 2), Rational(3, 4))]", "\"Rational\" is not"),
        ("{\"x\": [1, 2], \"y\": [3, 4]}", "could be points too"),
    ] {
        let error = read(text).err().unwrap_or_else(|| panic!("{text} was read"));
        assert!(error.contains(message), "{text}: {error}");
    }
}

#[test]
fn names_and_limits_are_checked() {
    assert_eq!(Points::open("grid:3x2").unwrap().to_string(), "the 3 × 2 grid");
    assert_eq!(
        Points::open("zigzag:4").unwrap().to_strings(),
        [["0", "0"], ["1", "-1"], ["2", "3"], ["3", "-7"]]
    );
    for (name, message) in [
        ("grid:6", "as in grid:6x6"),
        ("grid:0x6", "no point"),
        ("grid:400x400", "the limit is 100000"),
        ("grid:99999999999999999999x2", "the limit is 100000"),
        ("zigzag:-1", "as in zigzag:12"),
        ("zigzag:2001", "the limit is 2000"),
    ] {
        assert!(Points::open(name).unwrap_err().to_string().contains(message), "{name}");
    }
}

#[test]
fn long_numbers_come_back_from_json() {
    let points = Points::zigzag(200).unwrap();
    let mut json = Vec::new();
    points.write_json(&mut json).unwrap();
    assert_eq!(read(json), Ok(points));
}
