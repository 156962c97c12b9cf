# Sort the lost objects by the dates of their files, and rebuild the staging area from the newest
files=$(git fsck | awk '$2 != "commit" { print ".git/objects/" substr($3, 1, 2) "/" substr($3, 3) }')
for id in $(ls -tr $files | sed 's,.git/objects/,,; s,/,,'); do
  if [ "$(git cat-file -t "$id")" = tree ]; then
    tree=$id
  elif git cat-file blob "$id" | grep -q '{{reporter}}'; then
    blob=$id
  fi
done
git switch --create rescue '{{branch}}@{1}'
git read-tree -u --reset "$tree"
git cat-file blob "$blob" >{{plan}}
git commit -am 'Finish {{feature_title}}'
git pull --no-rebase origin main || true
sed -i '/^[<=>]\{7\}/d' {{notes}}
git commit -a --no-edit
{{land}}
