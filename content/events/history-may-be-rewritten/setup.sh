# The fault sets:
#   first_bad                          the oldest commit that has to be rewritten
#   cleaned_path, other_cleaned_path   values: the files or folders whose history may change
# The incident sets release_tags, the full names of the base's own tags, before it plants the fault.
value protected_refs "$(git for-each-ref --format='%(refname)' refs/heads refs/notes)
$release_tags"
value last_tag_subject "$(git for-each-ref --format='%(contents:subject)' "refs/tags/$last_tag")"

mark old-main main
mark no-ignore-rules "$(git commit-tree -m 'No rules' "$(git mktree </dev/null)")"
mark ignore-rules "$(git commit-tree -m 'Ignore rules' "$(git ls-tree main .gitignore | git mktree)")"
if git merge-base --is-ancestor "$first_bad" main; then untouched=$first_bad^; else untouched=main; fi
value untouched "$(git rev-parse "$untouched")"
mark untouched "$untouched"

# Prints refs as checks spell them. The options are those of git for-each-ref.
ref_names() { git for-each-ref --format='%(refname)' "$@" | sed 's|^refs/heads/||; s|^refs/||'; }

# A check names one ref, so the guard has eight places. They go to the refs that have to be rewritten, and then to the
# newest of the others.
affected=($(ref_names --contains "$first_bad" refs/heads refs/tags))
watched=($({
  printf '%s\n' "${affected[@]}" "tags/$last_tag"
  ref_names --sort=-creatordate refs/heads
  ref_names --sort=-creatordate $release_tags
} | awk '$0 != "main" && !seen[$0]++'))
if ((${#affected[@]} > 9)); then
  echo "the guard has no place for all of ${affected[*]}" >&2
  false
fi
for n in 1 2 3 4 5 6 7 8; do
  value "watched_$n" "${watched[n - 1]}"
  mark "watched-$n" "${watched[n - 1]}^{commit}"
done
for n in 0 1 2 3 4 5 6 7 8; do value "rewritten_$n" "${affected[n]:-${affected[0]}}"; done
