#!/usr/bin/env python3
"""Samples every public model of the crates in Cargo.toml, and prints how many come out.

    python3 tests/serde-trial/run.py              the figures, and each type that fails
    python3 tests/serde-trial/run.py Pod Author   values of each type with one of these names, and `explain`

The types are found in the crates' sources. Those that the compiler cannot name, or that are not
`DeserializeOwned`, are no models.
"""

import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

HERE: Path = Path(__file__).parent
PROGRAMS: Path = HERE / "src" / "bin"

# Each crate, with the file and the public path of the module that holds its models.
CRATES: dict[str, tuple[str, str]] = {
    "octocrab": ("src/models.rs", "octocrab::models"),
    "rspotify-model": ("src/lib.rs", "rspotify_model"),
    "lsp-types": ("src/lib.rs", "lsp_types"),
    "k8s-openapi": ("src/v1_37/mod.rs", "k8s_openapi"),
}

TYPE: re.Pattern[str] = re.compile(r"^pub (?:struct|enum) (\w+)(?:<([^>]*)>)?", re.M)
MODULE: re.Pattern[str] = re.compile(r"^(pub )?(?:pub\(\w+\) )?mod ([\w#]+);", re.M)
# Ids that a macro declares.
IDS: re.Pattern[str] = re.compile(r"^(id_type|define_idtypes)!\((.*?)^\);", re.M | re.S)


def cargo(*arguments: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(["cargo", *arguments], cwd=HERE, capture_output=True, text=True)


def types(file: Path, path: str) -> Iterator[str]:
    """What a private module declares is taken to be exported by its parent."""
    source: str = file.read_text()
    for name, parameters in TYPE.findall(source):
        arguments = ["'static" if "'" in it else "String" for it in parameters.split(",") if it]
        yield f"{path}::{name}" + (f"<{', '.join(arguments)}>" if arguments else "")
    for macro, body in IDS.findall(source):
        lifetime: str = "<'static>" if macro == "define_idtypes" else ""
        yield from (f"{path}::{it}{lifetime}" for it in re.findall(r"\b(\w+Id),", body))
    folder: Path = file.parent if file.name in ("lib.rs", "mod.rs") else file.with_suffix("")
    for public, name in MODULE.findall(source):
        stem: str = name.removeprefix("r#")
        for child in (folder / f"{stem}.rs", folder / stem / "mod.rs"):
            if child.exists():
                yield from types(child, f"{path}::{name}" if public else path)


def write_programs() -> None:
    if (done := cargo("metadata", "--format-version=1")).returncode:
        sys.exit(done.stderr)
    packages = json.loads(done.stdout)["packages"]
    roots = {it["name"]: Path(it["manifest_path"]).parent for it in packages}
    PROGRAMS.mkdir()
    for name, (file, path) in CRATES.items():
        models: str = "".join(f"{it},\n" for it in types(roots[name] / file, path))
        program: str = f"#![allow(deprecated, unused_imports)]\nserde_trial::models![\n{models}];\n"
        (PROGRAMS / f"try-{name}.rs").write_text(program)


def build(program: Path) -> None:
    """Drops each line that the compiler refuses, until it builds."""
    while (done := cargo("build", "--quiet", "--message-format=json", "--bin", program.stem)).returncode:
        messages = [json.loads(line).get("message") for line in done.stdout.splitlines()]
        errors = [it for it in messages if it and it["level"] == "error"]
        spans = [span for it in errors for span in it["spans"] if span["is_primary"]]
        wrong: set[int] = {it["line_start"] for it in spans if HERE / it["file_name"] == program}
        if not wrong:
            sys.exit("".join(it["rendered"] for it in errors) + done.stderr)
        lines: list[str] = program.read_text().splitlines(keepends=True)
        program.write_text("".join(it for at, it in enumerate(lines, 1) if at not in wrong))


def main() -> None:
    if not PROGRAMS.exists():
        write_programs()
    failures: int = 0
    for name in CRATES:
        print(f"building the models of {name}", file=sys.stderr)
        build(PROGRAMS / f"try-{name}.rs")
        run = subprocess.run(["cargo", "run", "--quiet", "--bin", f"try-{name}", "--", *sys.argv[1:]], cwd=HERE)
        failures += run.returncode != 0
    sys.exit(failures)


if __name__ == "__main__":
    main()
