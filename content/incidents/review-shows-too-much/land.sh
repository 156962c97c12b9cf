git push --force-with-lease origin HEAD:{{feature_branch}}
# main has moved in the meantime.
git fetch origin
git rebase origin/main
{{review_change}}
git push --force-with-lease origin HEAD:{{feature_branch}}
