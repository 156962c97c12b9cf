# One person gave cherry-pick the name of a branch, twice. Each fix is whole on one older series, and not on the other.
pick_person picker "$releaser" "$reporter" "$bug_author" "$other_author"
merge_fix bug
merge_fix other
squash_feature
backport bug "$line" "$picker" "$bug_count"
backport bug "$sibling" "$releaser"
backport other "$line" "$releaser"
backport other "$sibling" "$picker" "$other_count"
value bug_merge "$(short_id "$bug_merge")"
value other_merge "$(short_id "$other_merge")"
value bug_half "$(find_on "$line" "${bug_subjects##*$'\n'}")"
value other_half "$(find_on "$sibling" "${other_subjects##*$'\n'}")"
