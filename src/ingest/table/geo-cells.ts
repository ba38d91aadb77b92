import { boxOf, positionOf, positionOfLatLon, positionOfLonLat } from '../geo';
import { fieldsOf, isObject, textOf } from '../json/values';
import type { Post, Position } from '../../model/post';
import { numberIn } from './cells';
import { parseLiteral } from './literal';

const NUMBER = /[-−+]?\d+(?:\.\d+)?(?:e-?\d+)?/gi;
const DECIMAL_COMMAS = /^[[(]?-?\d+,\d+(?:;\s*|,?\s+)-?\d+,\d+[\])]?$/;

function numbersIn(value: string): (number | undefined)[] {
  const text = DECIMAL_COMMAS.test(value) ? value.replace(/(\d),(\d)/g, '$1.$2') : value.slice(0, 1000);
  return (text.match(NUMBER) ?? []).map(numberIn);
}

/**
 * The position in one cell. A bare pair is latitude first, except in a column that copies an API's longitude-first
 * field. In a point literal the API's own order holds: latitude first under `geo`, longitude first anywhere else.
 */
export function positionIn(value: string, column: string): Position | undefined {
  if (value[0] === '{') {
    const point = fieldsOf(parseLiteral(value));
    const { coordinates } = point;
    if (isObject(coordinates)) return positionOfLonLat(coordinates.coordinates);
    if (coordinates) return column === 'geo' ? positionOfLatLon(coordinates) : positionOfLonLat(coordinates);
    return positionOf(point.lat ?? point.latitude, point.lon ?? point.lng ?? point.long ?? point.longitude);
  }
  const numbers = numbersIn(value);
  if (numbers.length !== 2) return undefined;
  const isLonFirst =
    /^(?:POINT|Coordinates\(lon)/i.test(value) || /(?:lon|long|lng|longitude)lat|coord\w*coord/.test(column);
  return isLonFirst ? positionOfLonLat(numbers) : positionOfLatLon(numbers);
}

/** A box as numbers, or a whole place as a literal. */
export function placeIn(value: string, column: string): Pick<Post, 'place' | 'country'> {
  if (value[0] === '{' || value.startsWith('Place(')) {
    const place = fieldsOf(parseLiteral(value));
    return {
      place: boxOf(fieldsOf(place.bounding_box).coordinates),
      country: textOf(place.country_code ?? place.countryCode) ?? textOf(place.country),
    };
  }
  const numbers = column === 'place' ? [] : numbersIn(value);
  // rtweet lists the four longitudes and then the four latitudes.
  const corners = column === 'bboxcoords' ? [0, 4, 1, 5, 2, 6, 3, 7].map((index) => numbers[index]) : numbers;
  return { place: boxOf(corners) };
}
