//! Each mistake gives an error at the right token that says how to mend it. After a change to a
//! message, run this with `TRYBUILD=overwrite` and read the diff.

#[test]
fn mistakes_are_reported_with_their_cure() {
    trybuild::TestCases::new().compile_fail("cases/*.rs");
}
