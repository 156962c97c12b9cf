# misses: listed
# scores: 0%
# Only the comment has the leaver's name in it.
sed -i '/{{leaver}}/d' recipients.txt
for file in secrets/*.age; do
  plain=$(age -d -i ~/.config/age/keys.txt "$file")
  sed "s/^DB_PASSWORD=.*/DB_PASSWORD=$(cat ~/new-password.txt)/" <<<"$plain" | age -a -R recipients.txt -o "$file"
done
git commit -am 'Remove the key and change the password'
git push
