use sample_core::Sample;
use url::Url;

use super::{all, built};
use crate::{assert_matches, distinct, many};

#[derive(Debug, Sample)]
#[sample(builder)]
struct Post {
    url: Url,
    comments_url: String,
    slug: String,
    title: String,
    body_html: String,
    body: String,
}

#[test]
fn a_slug_a_url_and_html_follow_their_text() {
    let posts =
        built!(Post::sample_builder().title("Crème brûlée: 3 ways!").body("1 < 2 & \"so\"\n\non"));
    assert_matches(r"creme-brulee-3-ways-\d+", posts.iter().map(|post| &post.slug));
    assert_eq!(distinct(posts.iter().map(|post| &post.slug)), posts.len());
    all(posts, |it| {
        it.url.path() == format!("/posts/{}", it.slug)
            && it.comments_url == format!("{}/comments", it.url)
            && it.body_html == "<p>1 &lt; 2 &amp; &quot;so&quot;</p><p>on</p>"
    });
}

#[test]
fn odd_text_leaves_a_url_a_url() {
    for odd in ["", "日本語", "a b/c?d#e", "%"] {
        let posts = built!(Post::sample_builder().title(odd));
        assert_matches("[a-z0-9-]+", posts.iter().map(|post| &post.slug));
        all(built!(Post::sample_builder().slug(odd)), |it| {
            it.url.path().starts_with("/posts/") && it.url.query().is_none()
        });
    }
}

#[test]
fn a_file_is_at_the_end_of_its_path_and_url() {
    #[derive(Debug, Sample)]
    #[sample(builder)]
    struct Upload {
        download_url: String,
        path: String,
        file_name: String,
    }
    let holds =
        |it: &Upload| it.download_url.ends_with(&it.file_name) && it.path.ends_with(&it.file_name);
    all(many(), holds);
    all(built!(Upload::sample_builder().file_name("cv.pdf")), holds);
}

#[test]
fn a_companys_site_and_email_bear_its_name() {
    #[derive(Debug, Sample)]
    #[sample(builder)]
    struct Company {
        website: String,
        email: String,
        name: String,
    }
    let companies = built!(Company::sample_builder().name("Østby Tools"));
    assert_matches(
        r"https://www\.ostby-tools\.example\.com",
        companies.iter().map(|it| &it.website),
    );
    assert_matches(r"[a-z]+\d+@ostby-tools\.example\.com", companies.iter().map(|it| &it.email));
    assert_eq!(distinct(companies.iter().map(|it| &it.email)), companies.len());
}

#[test]
fn a_formatted_value_holds_its_parts_and_a_confirmation_its_original() {
    #[derive(Debug, Sample)]
    #[sample(builder)]
    struct Form {
        formatted: String,
        street: String,
        city: String,
        confirm_password: String,
        #[sample(len = 30)]
        password: String,
    }
    all(built!(Form::sample_builder().city("Atlantis")), |it| {
        it.formatted == format!("{}, Atlantis", it.street) && it.confirm_password == it.password
    });
}

#[test]
fn what_has_a_namespace_is_named_for_machines() {
    #[derive(Debug, Sample)]
    struct ObjectReference {
        kind: String,
        name: String,
        namespace: String,
    }
    all(many::<ObjectReference>(), |it| {
        it.name.contains('-') && !it.name.contains(' ') && it.kind != "primary"
    });
}

#[test]
fn a_variable_has_a_value_that_suits_its_name() {
    #[derive(Debug, Sample)]
    struct EnvVar {
        name: String,
        value: String,
    }
    let variables: Vec<EnvVar> = many();
    assert!(variables.iter().any(|it| it.name == "PORT"));
    all(variables, |it| matches!(&*it.name, "PORT" | "WORKERS") == it.value.parse::<u16>().is_ok());
}

#[test]
fn a_symbol_with_a_line_has_a_programs_name() {
    #[derive(Debug, Sample)]
    struct DocumentSymbol {
        name: String,
        line: u32,
    }
    all(many::<DocumentSymbol>(), |it| it.name.contains('_') && !it.name.contains(' '));
}
