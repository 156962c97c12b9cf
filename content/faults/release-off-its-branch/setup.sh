# Two people each brought one fix to the branch on the day of the release. Only the tag of the second reached origin.
merge_fix bug
merge_fix other
squash_feature
backport bug "$sibling" "$releaser"
backport other "$sibling" "$releaser"

# before_release SECONDS: checks out the branch as it was that long before the release commit.
before_release() {
  back_to "$fork"
  tick $((release_date - $1 - ${GIT_COMMITTER_DATE% *}))
}

fork=$(tip_of "$customer_tag^")
release_date=$(git log -1 --format=%ct "$customer_tag")
before_release 600
copy_fix other "$releaser"
insert_before "$customer_tag"

published_tag=$(git rev-parse "$customer_tag")
before_release 1500
copy_fix bug "$bug_author"
replace_commit "$customer_tag"
git update-ref "refs/tags/$customer_tag" "$published_tag"

mark fork "$fork"
mark_mixed shipped "$customer_tag" "$fork" "$version_file"
value fork "$(short_id "$fork")"
value bug_copy "$(find_on "$line" "$bug_subject")"
value other_copy "$(find_on "$customer_tag" "$other_subject")"
