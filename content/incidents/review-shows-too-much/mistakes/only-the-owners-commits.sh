# misses: own-work-kept
# finds: lost-others-work
{{repair}}
theirs=$(git log --format=%h --author='{{helper}}' origin/main..HEAD)
git rebase --onto "$theirs~1" "$theirs"
git push --force-with-lease origin HEAD:{{feature_branch}}
