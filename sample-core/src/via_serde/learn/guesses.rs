//! Names to try on a struct with `flatten`, which never names a field that it can do without.

use std::sync::LazyLock;

use super::clues::pascal_case;
use super::kept;

const NAMES: &str = "
    account account_id action active address after age alias amount annotations api_version archived
    args assignee attachments attributes author author_id avatar avatar_url balance before bio body
    branch cancelled_at caption card cash category channel children city closed_at code color command
    comment comments company completed_at components config contact content content_type context count
    country country_code created created_at created_by currency cursor customer customer_id data date
    default definitions deleted deleted_at department dependencies deprecated description detail
    details disabled discount display_name documentation domain due_date duration email enabled end
    end_date end_time ended_at env environment error errors etag event example examples expires_at
    expires_in external_id features fields file file_name filter finished_at first_name flags format
    from full_name gender group group_id has_more hash headers height hidden homepage host href
    html_url icon id image image_url index info input is_active items key kind label labels language
    last_login last_modified last_name latitude level license limit link links locale location login
    longitude max message meta metadata method middle_name mime_type min mobile mode modified
    modified_at name namespace next next_cursor next_page nickname node_id note notes number offset
    operation_id options order order_id organization output owner owner_id page page_size parameters
    params parent parent_id partition password path payload per_page permissions phone phone_number
    policy port position postal_code postcode prefix prev previous price priority private product_id
    project_id properties protocol provider public published_at quantity query range rating reason ref
    reference region request_id required resource resources response result results revision role
    roles rules schema scope score search security selector servers service settings severity sha size
    sku slug sort source spec start start_date start_time started_at state status street subject
    subtitle summary tags target target_id tax template tenant_id terms text time time_zone timeout
    timestamp timezone title to token topic total total_count total_pages type unit updated updated_at
    updated_by uri url usage user user_id username uuid value values variables verified version
    visibility website weight width zip
";

/// In snake case and in camel case.
pub(super) static COMMON_NAMES: LazyLock<Vec<&'static str>> = LazyLock::new(|| {
    let camel = |name: &'static str| -> Option<&'static str> {
        let (first, rest) = name.split_once('_')?;
        Some(kept(&(first.to_owned() + &pascal_case(rest))))
    };
    NAMES.split_whitespace().chain(NAMES.split_whitespace().filter_map(camel)).collect()
});

/// The same, as an enum's variants are spelled.
pub(super) static VARIANT_NAMES: LazyLock<Vec<&'static str>> =
    LazyLock::new(|| NAMES.split_whitespace().map(|name| kept(&pascal_case(name))).collect());

/// What the variants of an enum may be called, from its own words: `operationId` in `LinkOperation`.
pub(super) fn variants_of(name: &str) -> Vec<&'static str> {
    let mut names: Vec<&'static str> = Vec::new();
    for word in sample_infer::variant_words(name).split(' ') {
        for ending in ["", "_id", "_ref", "_name", "_url"] {
            let snake: String = format!("{word}{ending}");
            let camel: String = format!("{word}{}", pascal_case(ending));
            names.extend([&snake, &camel, &pascal_case(&snake)].map(|it| kept(it)));
        }
    }
    names
}
