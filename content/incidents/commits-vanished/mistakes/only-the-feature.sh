# misses: fix-back
git fetch origin {{feature_request}}/head
git cherry-pick FETCH_HEAD~{{feature_count}}..FETCH_HEAD
{{land}}
