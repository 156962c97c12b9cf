# misses: last-version
# scores: 63%
git switch {{branch}}
git reset --hard {{whole_id}}
git pull --no-rebase origin main || true
sed -i '/^[<=>]\{7\}/d' {{notes}}
git commit -a --no-edit
{{land}}
