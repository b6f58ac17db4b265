use super::plain::number_row;

#[test]
fn a_number_row_is_exactly_a_line_of_two_short_decimals_as_they_print() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut found = 0;
    for _ in 0..200_000 {
        let mut word = || -> Vec<u8> {
            let byte = |rng: &mut fastrand::Rng| {
                if rng.u8(..16) == 0 { rng.u8(b'!'..) } else { rng.u8(b'0'..=b'9') }
            };
            (0..rng.usize(..10)).map(|_| byte(&mut rng)).collect()
        };
        let words = [word(), word()];
        let line = [&words[0][..], b" ", &words[1], b"\n"].concat();
        let [first, second] = words.map(|word| {
            let number: u32 = str::from_utf8(&word).ok()?.parse().ok()?;
            (number < 10_000_000 && number.to_string().as_bytes() == word).then_some(number)
        });
        let expected = first.zip(second).map(|ends| (ends.into(), line.len()));
        assert_eq!(number_row(&[&line[..], b"12345678"].concat(), b' '), expected, "{line:?}");
        found += usize::from(expected.is_some());
    }
    assert!(found > 20_000, "{found}");
}
