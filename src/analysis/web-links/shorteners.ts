/** Services whose links lead on to any site at all. A site's own short form, such as youtu.be, already names the site. */
export const SHORTENERS: readonly string[] = (
  't.co bit.ly bitly.com j.mp ow.ly owl.li ht.ly buff.ly tinyurl.com goo.gl is.gd v.gd dlvr.it ift.tt trib.al fb.me ' +
  'lnkd.in tiny.cc cutt.ly rb.gy rebrand.ly shorturl.at t.ly s.id su.pr po.st shar.es sco.lt spr.ly hubs.ly zpr.io ' +
  'adf.ly bit.do wp.me flip.it apple.news'
).split(' ');
