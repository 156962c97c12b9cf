# There are two tokens, so a search for the first does not find the second. The last commit's files have neither.
value token "$(git hash-object --stdin <<<"$SEED settings" | cut -c 1-32)"
value other_token "$(git hash-object --stdin <<<"$SEED script" | cut -c 1-32)"
pick script $(git ls-files "$scripts/*.sh" | grep -vxF -f <(tr ' ' '\n' <<<"$test $opener_paths $filler_paths $guest_paths $late_guest_paths"))
pick renamed "$settings.bak" "$settings.old" "$config/my.env"
pick_number file_in 1 "$first_count"
pick_number message_in 2 $((second_count - 1))
pick_number line_in 1 $((third_count - 1))

slip() {
  case $1 in
  "$first:$file_in") write "$settings" 'DEPLOY_URL=https://deploy.example.com' "DEPLOY_TOKEN=dpl_live_$token" ;;
  "$second:1") mv "$settings" "$renamed" ;;
  "$second:$message_in") message+=$'\n\n'"Tried on the preview with: deploy --as dpl_live_$token" ;;
  "$second:$second_count") rm "$renamed" ;;
  "$third:$line_in") append "$script" "# curl -u ci:dpl_live_$other_token https://deploy.example.com/status" ;;
  "$third:$third_count") git checkout -q origin/main -- "$script" ;;
  esac
}

finish() {
  value file_commit "$(id_of "$first:$file_in")"
  value rename_commit "$(id_of "$second:1")"
  value message_commit "$(id_of "$second:$message_in")"
  value line_commit "$(id_of "$third:$line_in")"
  value line_ref "main~$(git rev-list --count "$line_commit..main")"
}
