# misses: review-answered
# scores: 80%
{{repair}}
git push --force-with-lease origin HEAD:{{feature_branch}}
git pull --rebase origin main
sed -i '$s/.*/{{reviewed_note}}/' {{notes}}
git commit -am 'Answer the review'
git push --force-with-lease origin HEAD:{{feature_branch}}
