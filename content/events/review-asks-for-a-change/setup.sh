# The number is above those in the bases' histories, so no branch can meet the request before it is made.
pick_number review_number 610 689
value review_ticket "$ticket-$review_number"
value review_file "$docs/resolved-issues.md"
pick review_request references one-commit support-line

case $review_request in
references)
  value review_change "# The reviewer wants the ticket in every message.
git rebase --exec 'git commit --amend --no-edit --trailer \"Refs: $review_ticket\"' origin/main"
  ;;
one-commit)
  value review_change "# The reviewer wants one commit, with the ticket in its subject.
git reset --soft \"\$(git merge-base origin/main HEAD)\"
git commit -m '$review_ticket Repair main'"
  ;;
support-line)
  value review_change "# The reviewer wants a line for support.
echo '- $review_ticket: repaired on main, and goes out with the next release.' >>$review_file
git add $review_file
git commit -m 'Tell support about $review_ticket'"
  ;;
esac
