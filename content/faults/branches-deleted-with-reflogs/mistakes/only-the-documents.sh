# misses: feature-works
# Takes the commit with the finished plan for the whole of the work.
git switch --create {{branch}} {{docs_id}}
git pull --rebase origin main
{{land}}
