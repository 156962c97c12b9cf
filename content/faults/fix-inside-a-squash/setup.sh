# The fix was made on the feature's branch, so nobody saw anything to backport. The other fix was handled correctly.
merge_fix other
squash_feature bug
backport other "$line" "$releaser"
backport other "$sibling" "$releaser"
value squash "$(short_id "$squash")"
