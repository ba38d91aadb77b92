import { words as names } from './table';

/**
 * The names that each field goes by, in lower case and without punctuation, the likeliest first.
 * A column must also hold the right sort of values, so one name may stand under several fields.
 */
export const COLUMN_NAMES = {
  id: names(`idstr tweetidstr tweetid statusid postid twitterid idtweet tweetids id ids restid tid twid
    importedid uri messageid`),
  url: names(`statusurl tweeturl tweetlink permalink posturl twitterurl tweetpermalink twitterlink link url guid`),
  text: names(`fulltext extendedtweetfulltext tweetfulltext text tweettext rawcontent rawtext tweet tweetcontent content
    statustext originaltweet originaltext posttext tweets body message renderedcontent embeddedtext status post texts
    sentimenttext hitsentence value texte texto testo tekst`),
  time: names(`createdat tweetcreatedat tweetcreated createdtime created createdatutc timestamputc datetime tweettime
    tweetdate tweetdatetime tweettimestamp datecreated createddate creationdate postedtime postedat publishedat
    publishdate published pubdate dateposted tweetdateutc postdate dateutc timeutc utc date timestamp timestampms tweetat time localtime epoch unixtime
    fecha datum data tanggal tarih`),
  clock: names(`time tweettime timeutc hour hora heure uhrzeit`),
  zone: names(`timezone utcoffset tz`),
  author: names(`userscreenname authorusername authorscreenname authorhandle screenname fromuser userusername
    userhandle twitterhandle handle username tweetauthor author user fromusername account accountname tweeter
    postedby userposted influencer vertex1 sender name authorname usuario utilisateur auteur autor benutzer usertag
    displayname fullname`),
  authorId: names(
    `useridstr authoridstr fromuseridstr authorid authordid userdid did externalauthorid userid fromuserid accountid iduser uid user author`,
  ),
  name: names(
    `authorname authorfullname authordisplayname userdisplayname displayname fullname userfullname username name`,
  ),
  location: names(`userlocation authorlocation userreportedlocation tweetlocation location`),
  followers: names(`userfollowerscount authorpublicmetricsfollowerscount authorfollowerscount followerscount
    userfollowers authorfollowers followercount followers`),
  verified: names(`userverified authorverified authorisverified verified isverified`),
  lang: names(`lang tweetlang tweetlanguage language languagecode langs`),
  lat: names(`lat latitude geolat geolatitude geolocationlatitude tweetlat tweetlatitude y`),
  lon: names(
    `lon lng long longitude geolon geolng geolong geolongitude geolocationlongitude tweetlon tweetlongitude x x5`,
  ),
  position: names(`geocoords geocoordinates tweetcoord tweetcoords latlon latlng latlong geo coordinates coords
    coordscoords geocoordinatescoordinates coordinatescoordinates lonlat longlat lnglat geolocation position geometry`),
  place: names(`geogeobbox placeboundingboxcoordinates placecoordinates placebbox boundingbox bbox bboxcoords place`),
  country: names(`countrycode placecountrycode geocountrycode country placecountry geocountry`),
  likes: names(`publicmetricslikecount likecount likescount favoritecount favouritecount likes favorites favourites
    nlikes numberoflikes favs`),
  retweets: names(`publicmetricsretweetcount retweetcount retweetscount retweets nretweets repostcount reposts
    numberofretweets`),
  impressions: names(`publicmetricsimpressioncount impressioncount impressions viewcount viewscount views`),
  entities: names(`entitiesstr entities`),
  hashtags: names(`entitieshashtags hashtagentities hashtags tweethashtags`),
  mentions:
    names(`entitiesmentions entitiesusermentions usermentionentities mentionsscreenname mentionednames mentionedusers
    usermentions mentionedauthors mentions`),
  mentionIds: names(`mentionsuserid mentionedids`),
  urls: names(`entitiesurls urlentities urlsexpandedurl expandedurls urlsexpanded expandedurl entitiesurlsexpandedurl outlinks
    externallinks externalurls urls links`),
  replyTo: names(`inreplytostatusidstr inreplytostatusid referencedtweetsrepliedtoid replytostatusid inreplytotweetid
    inreplytoid totweetid replytosid`),
  repliedUser: names(`inreplytoscreenname inreplytousername replytoscreenname tousername replytosn inreplytouser`),
  repliedUserId: names(`inreplytouseridstr inreplytouserid replytouserid touserid replytouid`),
  retweetOf: names(`retweetedstatusidstr referencedtweetsretweetedid retweetstatusid retweetedstatusid retweetedid
    retweettweetid retweetedtweetid retweetid`),
  retweetedUser: names(`retweetscreenname retweetedscreenname retweetedusername retweeteduser
    retweetedstatususerscreenname`),
  retweetedUserId: names(`retweeteduserid retweetuserid retweetedstatususeridstr`),
  retweetedText: names(`retweettext retweetedtext retweetedstatusfulltext retweetedstatustext`),
  isRetweet: names(`isretweet retweet isrt isrepost retweetflag`),
  quoteOf: names(`quotedstatusidstr referencedtweetsquotedid quotedstatusid quotedid quotedtweetid quotedtweettweetid
    quoteurl quotedtweet`),
  quotedUser: names(`quotedscreenname quotedusername quoteduser quotedstatususerscreenname quoteurl quotedtweet`),
  quotedUserId: names(`quoteduserid quotedstatususeridstr`),
  // One set of columns may serve for replies, retweets and quotes, with another that tells which each row is.
  kind: names(`referencedtweetstype referencedtweettype sourcetweettype referencetype tweettype posttype type`),
  referenced: names(`referencedtweets referencedtweetsid sourcetweetid`),
  referencedUser: names(`referencedusername`),
  referencedUserId: names(`sourcetweetauthorid`),
};

export type Field = keyof typeof COLUMN_NAMES;

export const FIELDS = Object.keys(COLUMN_NAMES) as Field[];
