# misses: other-work-back
# scores: 73%
git cherry-pick $(git log --reverse --format=%h -F --grep="$(cat <<'SUBJECTS'
{{feature_subjects}}
SUBJECTS
)" {{first_merge}}^1..{{first_merge}}^2)
{{land}}
