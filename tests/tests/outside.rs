//! What only a crate outside this workspace can show, since here every feature is on.

use std::fs;
use std::path::Path;
use std::process::Command;

/// Runs a program whose only dependency is `sample-core` under this name, with no feature.
fn run(package: &str, dependency: &str, source: &str) -> Result<String, String> {
    run_with(package, dependency, "sample-core", source)
}

/// The same, for any member of the workspace.
fn run_with(package: &str, dependency: &str, member: &str, source: &str) -> Result<String, String> {
    let (scratch, root) =
        (Path::new(env!("CARGO_TARGET_TMPDIR")), Path::new(env!("CARGO_MANIFEST_DIR")).join(".."));
    let folder = scratch.join(package);
    fs::create_dir_all(folder.join("src")).unwrap();
    let manifest = format!(
        "[package]\nname = {package:?}\nedition = \"2021\"\n[workspace]\n[profile.dev]\n\
         debug = false\nincremental = false\n[dependencies]\n\
         {dependency} = {{ package = {member:?}, path = {:?}, default-features = false }}\n",
        root.join(member)
    );
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::write(folder.join("src/main.rs"), source).unwrap();
    fs::copy(root.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    let output = Command::new(env!("CARGO"))
        .args(["run", "--quiet", "--offline"])
        .current_dir(folder)
        .env("CARGO_TARGET_DIR", scratch.join("outside"))
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

#[test]
fn a_renamed_dependency_works_in_an_older_edition() {
    let source = r#"
        #[derive(data::Sample)]
        #[sample(crate = data, builder)]
        struct User { #[sample(len = 10..40)] email: String }
        fn main() { print!("{}", data::gen::<User>().email) }"#;
    assert!(run("renamed", "data", source).unwrap().contains('@'));
}

#[test]
fn a_missing_feature_is_named() {
    let source = r#"
        use sample_core::strategy;
        #[derive(sample_core::Sample)]
        struct Ticket { #[sample(pattern = "[A-Z]")] code: String }
        fn main() {}"#;
    let errors = run("featureless", "sample-core", source).unwrap_err();
    for named in [r#"add `features = ["pattern"]`"#, "`proptest` feature"] {
        assert!(errors.contains(named), "{named} is not in {errors}");
    }
}

#[test]
fn util_testing_alone_is_enough_for_the_derive() {
    let source = r#"
        use util_testing::{EmailAddress, Sample};
        #[derive(Sample)]
        #[sample(builder)]
        struct User { email: EmailAddress, #[sample(unique, range = 1..9)] level: u8 }
        fn main() { print!("{}", User::sample_builder().build().email) }"#;
    assert!(run_with("testing", "util-testing", "util-testing", source).unwrap().contains('@'));
}

#[test]
fn a_missing_export_feature_is_named_by_both_crates() {
    for member in ["sample-core", "util-testing"] {
        for (item, feature) in [("Inspect", "`serde` feature"), ("write_csv", "`csv` feature")] {
            let source = format!("use data::{item}; fn main() {{}}");
            let errors = run_with("exportless", "data", member, &source).unwrap_err();
            assert!(errors.contains(feature), "{feature} is not in {errors}");
        }
    }
}
