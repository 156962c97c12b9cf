# Pingwren is an invented provider. Its keys are made from the seed.
secret_digits() { git hash-object --stdin <<<"$SEED $1" | cut -c 1-24; }
value key "wren-live-$(secret_digits key)"
value key_end "${key: -6}"

# back_before_release NAME MIN MAX: goes back to just before $place, which is that many commits before the last release.
back_before_release() {
  pick_number "$@"
  place=$(git rev-parse "$last_tag~${!1}")
  back_to "$place^"
}

release_tags=$(git for-each-ref --format='%(refname)' refs/tags)
pick_person reporter

# These look like leaks, and are older than the real one. To redact them is to rewrite too much.
pick_person documenter
back_before_release documented_at 24 40
as "$documenter"
write "$docs/pingwren.md" <<EOF
# Alerts through Pingwren

Pingwren tells the team when a release goes out or a job fails.

| Key | Looks like | Kept in |
|---|---|---|
| Live | \`wren-live-xxxxxxxxxxxxxxxxxxxxxxxx\` | The password manager, and \`PINGWREN_KEY\` in CI |
| Test | \`wren-test-$(secret_digits test)\` | This page. It is public, and its alerts go nowhere |

To try an alert, start from \`$config/pingwren.env.example\`.
EOF
write "$config/pingwren.env.example" \
  '# The public test account. Never put live values in this file.' \
  "PINGWREN_KEY=wren-test-$(secret_digits test)" \
  'PINGWREN_CHANNEL=sandbox'
commit 'Describe how we send alerts through Pingwren'
insert_before "$place"

# The fault sets the value leak_branch, a branch whose history has the key.
plant

pick_person straggler "$reporter"
value stale_tip "$(git rev-parse "$leak_branch")"
value late_path "$docs/first-week.md"
value late_text 'Ask for a small task, and take it all the way through review.'
say "$reporter" 'I searched the files on `main` and the key is not in any of them. Perhaps Pingwren found it somewhere else, but please make sure.'
