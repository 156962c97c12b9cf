# misses: access-kept
# scores: 0%
# Nobody else can open the files, and nor can the cluster.
sed -i '/^# {{leaver}}/,+1d' recipients.txt
for file in secrets/*.age; do
  plain=$(age -d -i ~/.config/age/keys.txt "$file")
  sed "s/^DB_PASSWORD=.*/DB_PASSWORD=$(cat ~/new-password.txt)/" <<<"$plain" | age -e -a -i ~/.config/age/keys.txt -o "$file"
done
git commit -am 'Remove the key and change the password'
git push
